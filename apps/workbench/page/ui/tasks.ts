import { button, byId, element } from "./dom.js";
import { isAborted, pageWording } from "./messages.js";

/** Shows a failure above the page, until it is dismissed or the view changes. */
export function showProblem(error: unknown, retry?: () => void): void {
  const again = (): void => {
    clearProblem();
    retry?.();
  };
  byId("problem").replaceChildren(
    element("p", {}, pageWording(error)),
    ...(retry ? [button({}, again, "Try again")] : []),
    button({ class: "plain close", "aria-label": "Dismiss" }, clearProblem, "×"),
  );
}

export function clearProblem(): void {
  byId("problem").replaceChildren();
}

/** Runs what the user asked for, and offers to run it again if it fails. */
export async function attempt(action: () => Promise<void>): Promise<void> {
  clearProblem();
  try {
    await action();
  } catch (error) {
    if (!isAborted(error)) showProblem(error, () => attempt(action));
  }
}

/** Waits for an answer, unless it is no longer wanted by the time that it comes. */
export async function wanted<Answer>(answer: Promise<Answer>, signal: AbortSignal): Promise<Answer> {
  try {
    return await answer;
  } finally {
    signal.throwIfAborted();
  }
}

/** Work of which only the newest matters: a new start cancels the last, so a slow answer cannot replace a newer. */
export class LatestTask {
  private controller = new AbortController();
  private timer: number | undefined;

  /** By default a failure is shown above the page. */
  constructor(private readonly onFailure: (error: unknown, retry: () => void) => void = showProblem) {}

  start(action: (signal: AbortSignal) => Promise<void>, delay = 0): void {
    this.cancel();
    const { signal } = this.controller;
    const run = (): Promise<void> =>
      action(signal).catch((error) => {
        if (!signal.aborted) this.onFailure(error, () => this.start(action));
      });
    this.timer = window.setTimeout(run, delay);
  }

  cancel(): void {
    window.clearTimeout(this.timer);
    this.controller.abort();
    this.controller = new AbortController();
  }
}

/** Milliseconds: longer than most gaps between keystrokes. */
export const TYPING_PAUSE = 150;
