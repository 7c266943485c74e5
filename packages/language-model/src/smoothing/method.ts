import { SENTENCE_END, UNKNOWN_WORD } from "@phrasemill/corpus/portable";
import type { RunOptions } from "@phrasemill/runtime/portable";
import type { CountLevel } from "../trie/levels.js";

/** What a smoothing method returns for one order. Each context's leftover mass goes to the lower order. */
export interface SmoothedLevel {
  level: CountLevel;
  /** Each n-gram's discounted probability, before interpolation with the lower order. */
  discounted: Float32Array;
  /** Back-off instead of interpolation: the lower order serves unseen words only. */
  isKatzBackoff?: boolean;
}

export interface SmoothingOptions extends RunOptions {
  seed?: number;
  /** Is taken from every count of every order, in place of the estimated discounts. */
  discount?: number;
}

export interface SmoothingMethod {
  /** Takes and yields the levels in order, unigrams first. */
  (levels: AsyncIterable<CountLevel>, options: SmoothingOptions): AsyncIterable<SmoothedLevel>;
  /** Present if the method is one that takes a discount from each count. */
  discounting?: Discounting;
}

export interface Discounting {
  /** What is discounted, if not the plain counts. */
  adjustedCounts?(level: CountLevel, longer: CountLevel | undefined): Int32Array;
  /** An order's discounts, indexed by count. The last serves all higher counts. */
  discounts(counts: Int32Array): Float64Array;
  isKatzBackoff?: boolean;
}

export function byDiscounting(discounting: Discounting): SmoothingMethod {
  const method: SmoothingMethod = (levels, options) =>
    levelByLevel((level, longer) => {
      const counts = discounting.adjustedCounts?.(level, longer) ?? level.counts;
      return discountedProbabilities(level, counts, discountsFor(counts, discounting, options));
    }, discounting.isKatzBackoff)(levels, options);
  return Object.assign(method, { discounting });
}

export function discountsFor(
  counts: Int32Array,
  discounting: Discounting,
  { discount }: SmoothingOptions,
): Float64Array {
  return discount === undefined ? discounting.discounts(counts) : Float64Array.of(0, discount);
}

/** For a method that discounts each order from its own counts, the next higher order's and the unigrams'. */
export function levelByLevel(
  discountLevel: (level: CountLevel, longer: CountLevel | undefined, unigrams: CountLevel) => Float32Array,
  isKatzBackoff = false,
): SmoothingMethod {
  return async function* (levels: AsyncIterable<CountLevel>): AsyncGenerator<SmoothedLevel> {
    let unigrams: CountLevel | undefined;
    let level: CountLevel | undefined;
    for await (const longer of levels) {
      unigrams ??= longer;
      if (level !== undefined)
        yield { level, discounted: discountLevel(level, longer, unigrams), isKatzBackoff };
      level = longer;
    }
    if (level !== undefined)
      yield { level, discounted: discountLevel(level, undefined, unigrams ?? level), isKatzBackoff };
  };
}

/** (count − discount) / the context's total. */
function discountedProbabilities(
  level: CountLevel,
  counts: Int32Array,
  discounts: Float64Array,
): Float32Array {
  const { starts } = level;
  const discounted = new Float32Array(counts.length);
  const highest = discounts.length - 1;
  for (let context = 0; context < starts.length - 1; context++) {
    const end = starts[context + 1];
    let total = 0;
    for (let ngram = starts[context]; ngram < end; ngram++) total += counts[ngram];
    if (total === 0) continue;
    for (let ngram = starts[context]; ngram < end; ngram++) {
      discounted[ngram] = (counts[ngram] - discounts[Math.min(counts[ngram], highest)]) / total;
    }
  }
  return discounted;
}

/** How many n-grams have each count from 0 to `highest`. */
export function countsOfCounts(counts: Int32Array, highest: number): Float64Array {
  const histogram = new Float64Array(highest + 1);
  for (let ngram = 0; ngram < counts.length; ngram++)
    if (counts[ngram] <= highest) histogram[counts[ngram]]++;
  return histogram;
}

/** The n-grams whose context is as long as it can be: all of the highest order, else the sentence-initial ones. */
export function fullContextRange(
  level: CountLevel,
  longer: CountLevel | undefined,
): [first: number, end: number] {
  return longer === undefined
    ? [0, level.counts.length]
    : [level.sentenceInitialStart, level.sentenceInitialEnd];
}

/** The words that a model predicts: those of the text, the end of a sentence, and the unknown word. */
export function predictedWordCount({ counts }: CountLevel): number {
  return counts.filter((count, word) => count > 0 || word === UNKNOWN_WORD || word === SENTENCE_END).length;
}
