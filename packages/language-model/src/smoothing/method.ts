import { SENTENCE_END, UNKNOWN_WORD } from "@phrasemill/corpus";
import type { RunOptions } from "@phrasemill/runtime";
import type { CountLevel } from "../count.js";

/** What a smoothing method decides. The rest of each context's probability goes to the order below. */
export interface Smoothed {
  level: CountLevel;
  /** The probability that each n-gram keeps for itself, given its context. */
  shares: Float32Array;
  /** Katz's way: the order below serves unseen words only, and is not added to the seen ones. */
  backsOff?: boolean;
}

export interface SmoothingOptions extends RunOptions {
  seed?: number;
}

/** Levels come and go from the shortest n-grams up. */
export type SmoothingMethod = (
  levels: AsyncIterable<CountLevel>,
  options: SmoothingOptions,
) => AsyncIterable<Smoothed>;

/** For a method that needs of the other levels only the words and the next longer one, if there is one. */
export function levelByLevel(
  sharesOf: (level: CountLevel, longer: CountLevel | undefined, words: CountLevel) => Float32Array,
  backsOff = false,
): SmoothingMethod {
  return async function* (levels: AsyncIterable<CountLevel>): AsyncGenerator<Smoothed> {
    let words: CountLevel | undefined;
    let level: CountLevel | undefined;
    for await (const longer of levels) {
      words ??= longer;
      if (level !== undefined) yield { level, shares: sharesOf(level, longer, words), backsOff };
      level = longer;
    }
    if (level !== undefined) yield { level, shares: sharesOf(level, undefined, words ?? level), backsOff };
  };
}

/** (count − discount) / the context's total. `discounts` is indexed by count, and its last serves all higher. */
export function discountedShares(
  level: CountLevel,
  counts: Int32Array,
  discounts: Float64Array,
): Float32Array {
  const { starts } = level;
  const shares = new Float32Array(counts.length);
  const highest = discounts.length - 1;
  for (let context = 0; context < starts.length - 1; context++) {
    const end = starts[context + 1];
    let total = 0;
    for (let ngram = starts[context]; ngram < end; ngram++) total += counts[ngram];
    if (total === 0) continue;
    for (let ngram = starts[context]; ngram < end; ngram++) {
      shares[ngram] = (counts[ngram] - discounts[Math.min(counts[ngram], highest)]) / total;
    }
  }
  return shares;
}

/** How many n-grams have each count from 0 to `highest`. */
export function countsOfCounts(counts: Int32Array, highest: number): Float64Array {
  const histogram = new Float64Array(highest + 1);
  for (let ngram = 0; ngram < counts.length; ngram++)
    if (counts[ngram] <= highest) histogram[counts[ngram]]++;
  return histogram;
}

/** The n-grams of a level that no longer one stands in for: all of the highest order, and sentence openings. */
export function fullContextRange(
  level: CountLevel,
  longer: CountLevel | undefined,
): [first: number, end: number] {
  return longer === undefined ? [0, level.counts.length] : [level.openingFirst, level.openingEnd];
}

/** The words that a model predicts: those of the text, the end of a sentence, and the unknown word. */
export function predictedWordCount({ counts }: CountLevel): number {
  return counts.filter((count, word) => count > 0 || word === UNKNOWN_WORD || word === SENTENCE_END).length;
}
