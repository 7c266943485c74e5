import { setTimeout } from "node:timers/promises";

/** More text is worth worker threads with any model. */
const SHORT_BYTES = 400_000;
/** Input that has not ended by then is being typed, or made by a slow program. */
const PATIENCE_MILLISECONDS = 150;

export interface PeekedLines {
  /** Its size, if the input is short and has ended. */
  bytes?: number;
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
  for (let bytes = 0; bytes <= SHORT_BYTES; ) {
    const pending = input.next();
    asked.push(pending);
    const next = await Promise.race([pending.catch(() => undefined), timeUp]);
    if (next === undefined) break;
    if (next.done) return { bytes, batches: batches() };
    for (const line of next.value) bytes += Buffer.byteLength(line) + 1;
  }
  return { batches: batches() };
}
