import { setTimeout } from "node:timers/promises";

/** So much text is translated sooner than worker threads start and warm up. */
const SHORT_CHARACTERS = 3000;
/** Input that has not ended by then is being typed, or made by a slow program. */
const PATIENCE_MILLISECONDS = 30;

export interface PeekedLines {
  /** The input has ended, after little text. */
  isShort: boolean;
  /** All of it. An error in reading is thrown here, in its turn. */
  batches: AsyncGenerator<string[]>;
}

export async function peekAtLines(
  input: AsyncGenerator<string[]>,
  patience: number = PATIENCE_MILLISECONDS,
): Promise<PeekedLines> {
  const asked: Promise<IteratorResult<string[]>>[] = [];
  async function* batches(): AsyncGenerator<string[]> {
    for (const pending of asked) {
      const { done, value } = await pending;
      if (!done) yield value;
    }
    yield* input;
  }
  const timeUp = setTimeout(patience, undefined, { ref: false });
  for (let characters = 0; characters <= SHORT_CHARACTERS; ) {
    const pending = input.next();
    asked.push(pending);
    const next = await Promise.race([pending.catch(() => undefined), timeUp]);
    if (next === undefined) break;
    if (next.done) return { isShort: true, batches: batches() };
    for (const line of next.value) characters += line.length + 1;
  }
  return { isShort: false, batches: batches() };
}
