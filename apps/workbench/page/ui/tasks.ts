import { byId } from "./dom.js";

/** Runs what the user asked for, and shows any failure above the page. */
export async function attempt(action: () => Promise<void>): Promise<void> {
  try {
    await action();
    byId("problem").textContent = "";
  } catch (error) {
    if (error instanceof DOMException && error.name === "AbortError") return;
    byId("problem").textContent = error instanceof Error ? error.message : String(error);
  }
}

/** Work of which only the newest matters: a new start cancels the last, so a slow answer cannot replace a newer. */
export class LatestTask {
  private controller = new AbortController();
  private timer: number | undefined;

  start(action: (signal: AbortSignal) => Promise<void>, delay = 0): void {
    this.cancel();
    const { signal } = this.controller;
    this.timer = window.setTimeout(() => attempt(() => action(signal)), delay);
  }

  cancel(): void {
    window.clearTimeout(this.timer);
    this.controller.abort();
    this.controller = new AbortController();
  }
}

/** Milliseconds: longer than most gaps between keystrokes. */
export const TYPING_PAUSE = 150;
