import { HttpError } from "../http/errors.js";
import { type Limits, QUEUED_FULL_REQUESTS } from "../http/limits.js";

/** Admits work for the models while there is room, so that waiting time and memory stay bounded. */
export class WorkQueue {
  private requests = 0;
  private characters = 0;

  constructor(readonly limits: Limits) {}

  get length(): number {
    return this.requests;
  }

  async run<Result>(
    texts: readonly string[],
    work: () => Promise<Result>,
    mostCharacters: number = Number.POSITIVE_INFINITY,
  ): Promise<Result> {
    const size = texts.reduce((sum, text) => sum + text.length, 0);
    const limit = Math.min(mostCharacters, this.limits.characters);
    if (size > limit) throw new HttpError(413, `The text has ${size} characters, and the limit is ${limit}`);
    const isFull =
      this.requests >= this.limits.queue ||
      this.characters + size > QUEUED_FULL_REQUESTS * this.limits.characters;
    if (isFull) throw new HttpError(429, "The server is busy; try again shortly");
    this.requests++;
    this.characters += size;
    try {
      return await work();
    } finally {
      this.requests--;
      this.characters -= size;
    }
  }
}
