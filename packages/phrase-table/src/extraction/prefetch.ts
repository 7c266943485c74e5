/**
 * A phrase's occurrences lie all over the corpus, so in a large one nearly every read misses the cache. Reads
 * in a loop without branches wait for memory together, so a batch is read that way before the work on it.
 */
import type { AlignedText } from "./aligned-corpus.js";

export const BATCH = 64;
/** What extraction reads for this many occurrences stays in the cache. */
export const CACHED_OCCURRENCES = 256;

/** Written to, so that the compiler keeps the reads. */
const sink = new Int32Array(1);

/** Reads `values[scale * places[item]]` for each item from `start` up to `end`. */
export function prefetch(
  values: Int32Array | Float32Array,
  places: Int32Array,
  start: number,
  end: number,
  scale = 1,
): void {
  let touched = 0;
  for (let item = start; item < end; item++) touched ^= values[scale * places[item]];
  sink[0] = touched;
}

/** Keeps the sentences of the occurrences last prefetched, and roughly where their aligned spans lie. */
export class OccurrencePrefetcher {
  readonly sentences: Int32Array = new Int32Array(CACHED_OCCURRENCES);
  readonly otherPositions: Int32Array = new Int32Array(CACHED_OCCURRENCES);

  constructor(
    private readonly own: AlignedText,
    private readonly other: AlignedText,
    private readonly sentenceOf: Int32Array,
  ) {}

  /** Prefetches what extraction reads at these positions, of which there are at most CACHED_OCCURRENCES. */
  prefetch(positions: Int32Array, start: number, end: number): void {
    const { own, other, sentenceOf, sentences, otherPositions } = this;
    const count = end - start;
    for (let item = 0; item < count; item++) {
      sentences[item] = sentenceOf[positions[start + item]];
      otherPositions[item] = own.linkRange[positions[start + item]] >> 16;
    }
    for (let item = 0; item < count; item++) {
      otherPositions[item] =
        other.offsets[sentences[item]] + (otherPositions[item] & ~(otherPositions[item] >> 31));
    }
    prefetch(own.offsets, sentences, 0, count);
    prefetch(own.tokens, positions, start, end);
    prefetch(other.linkRange, otherPositions, 0, count);
    prefetch(other.tokens, otherPositions, 0, count);
  }
}
