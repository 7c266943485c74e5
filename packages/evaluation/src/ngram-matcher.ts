import { PairIndex } from "@phrasemill/runtime";

const ROOT = -1;

/** Counts a hypothesis' n-grams that occur in the references, each at most as often as in any one of them. */
export class NgramMatcher {
  /** A trie: an n-gram's number is that of the pair (its prefix's number, its last token). */
  private readonly ngrams: PairIndex;
  private readonly limits: Int32Array;
  private readonly used: Int32Array;

  constructor(
    references: readonly ArrayLike<number>[],
    private readonly maxOrder: number,
  ) {
    const capacity = maxOrder * references.reduce((sum, reference) => sum + reference.length, 0);
    this.ngrams = new PairIndex(capacity);
    this.limits = new Int32Array(capacity);
    this.used = new Int32Array(capacity);
    for (const reference of references) {
      this.used.fill(0);
      for (let start = 0; start < reference.length; start++) {
        const end = Math.min(start + maxOrder, reference.length);
        for (let position = start, ngram = ROOT; position < end; position++) {
          ngram = this.ngrams.add(ngram, reference[position]);
          this.limits[ngram] = Math.max(this.limits[ngram], ++this.used[ngram]);
        }
      }
    }
  }

  /** Writes the matches of order n to `out[offset + (n − 1) · stride]`. Allocates nothing. */
  count(hypothesis: ArrayLike<number>, out: Float64Array | Int32Array, offset: number, stride: number): void {
    const { ngrams, limits, used, maxOrder } = this;
    used.fill(0);
    for (let order = 0; order < maxOrder; order++) out[offset + order * stride] = 0;
    for (let start = 0; start < hypothesis.length; start++) {
      const orders = Math.min(maxOrder, hypothesis.length - start);
      for (let order = 0, ngram = ROOT; order < orders; order++) {
        ngram = ngrams.find(ngram, hypothesis[start + order]);
        if (ngram < 0) break;
        if (used[ngram]++ < limits[ngram]) out[offset + order * stride]++;
      }
    }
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
