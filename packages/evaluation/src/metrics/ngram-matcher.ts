import { PairIndex } from "@phrasemill/runtime/portable";

const ROOT = -1;

/** Clipped n-gram matches: each n-gram of a hypothesis counts at most as often as any one reference has it. */
export class NgramMatcher {
  /** A trie: an n-gram's number is that of the pair (its prefix's number, its last token). */
  private readonly ngrams: PairIndex;
  private readonly maxReferenceCounts: Int32Array;
  private readonly counts: Int32Array;

  constructor(
    references: readonly ArrayLike<number>[],
    private readonly maxOrder: number,
  ) {
    const capacity = maxOrder * references.reduce((sum, reference) => sum + reference.length, 0);
    this.ngrams = new PairIndex(capacity);
    this.maxReferenceCounts = new Int32Array(capacity);
    this.counts = new Int32Array(capacity);
    for (const reference of references) {
      this.counts.fill(0);
      for (let start = 0; start < reference.length; start++) {
        const end = Math.min(start + maxOrder, reference.length);
        for (let position = start, ngram = ROOT; position < end; position++) {
          ngram = this.ngrams.add(ngram, reference[position]);
          this.maxReferenceCounts[ngram] = Math.max(this.maxReferenceCounts[ngram], ++this.counts[ngram]);
        }
      }
    }
  }

  /** Writes the matches of order n to `out[offset + (n − 1) · stride]`. Allocates nothing. */
  count(hypothesis: ArrayLike<number>, out: Float64Array | Int32Array, offset: number, stride: number): void {
    const { ngrams, maxReferenceCounts, counts, maxOrder } = this;
    counts.fill(0);
    for (let order = 0; order < maxOrder; order++) out[offset + order * stride] = 0;
    for (let start = 0; start < hypothesis.length; start++) {
      const orders = Math.min(maxOrder, hypothesis.length - start);
      for (let order = 0, ngram = ROOT; order < orders; order++) {
        ngram = ngrams.find(ngram, hypothesis[start + order]);
        if (ngram < 0) break;
        if (counts[ngram]++ < maxReferenceCounts[ngram]) out[offset + order * stride]++;
      }
    }
  }

  /** The most times that any one reference has the n-gram, which is where its count is clipped. */
  referenceCount(tokens: readonly number[]): number {
    let ngram = ROOT;
    for (const token of tokens) {
      ngram = this.ngrams.find(ngram, token);
      if (ngram < 0) return 0;
    }
    return this.maxReferenceCounts[ngram];
  }
}

/** How many n-grams a sequence holds. */
export function ngramTotal(length: number, order: number): number {
  return Math.max(0, length - order + 1);
}

/** Returns a function that turns words into numbers, equal words into equal numbers. */
export function wordNumbering(): (words: readonly string[]) => number[] {
  const numbers = new Map<string, number>();
  return (words: readonly string[]): number[] =>
    words.map((word) => {
      if (!numbers.has(word)) numbers.set(word, numbers.size);
      return numbers.get(word) as number;
    });
}
