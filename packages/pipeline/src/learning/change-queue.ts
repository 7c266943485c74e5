import { setTimeout } from "node:timers/promises";
import { isLockedError } from "@phrasemill/model";

const FIRST_WAIT_MILLISECONDS = 50;
const PAUSE_FOR_EACH_WAIT = 3;
const LONGEST_PAUSE_MILLISECONDS = 1200;

/**
 * Makes changes to a model file in the order that they were asked for. While a writer waits for the readers that it
 * found, SQLite keeps new ones out, so each attempt waits briefly, and translating goes on in the pauses.
 */
export class ChangeQueue {
  /** The promise settles when all changes so far have been made or have failed. */
  finished: Promise<unknown> = Promise.resolve();

  /** One `attempt` waits at most so many milliseconds, and no other is made after the `total`. */
  constructor(private readonly patience: { attempt: number; total: number }) {}

  add<Result>(attempt: (waitMilliseconds: number) => Result | Promise<Result>): Promise<Result> {
    const { patience } = this;
    const end = performance.now() + patience.total;
    const change = this.finished.then(async () => {
      for (let wait = FIRST_WAIT_MILLISECONDS; ; wait = Math.min(2 * wait, patience.attempt)) {
        try {
          return await attempt(wait);
        } catch (error) {
          if (!isLockedError(error) || performance.now() > end) throw error;
          await setTimeout(Math.min(PAUSE_FOR_EACH_WAIT * wait, LONGEST_PAUSE_MILLISECONDS));
        }
      }
    });
    this.finished = change.catch(() => undefined);
    return change;
  }
}
