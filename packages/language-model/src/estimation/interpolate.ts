import { SENTENCE_END, SENTENCE_START, UNKNOWN_WORD } from "@phrasemill/corpus/portable";
import type { SmoothedLevel } from "../smoothing/method.js";
import { type CountLevel, type ModelLevel, ROUNDING_ERROR, toLog10 } from "../trie/levels.js";
import { pruneLevel, raiseThresholds } from "./prune.js";

/**
 * Turns discounted probabilities α into a back-off model, in place: p(w | h) = α(w | h) + γ(h) p(w | h′), where
 * γ(h) is the leftover mass and h′ is h without its first word. Unigrams are interpolated with the uniform
 * distribution. N-grams seen no more often than their order's threshold are pruned, and their mass joins γ(h).
 */
export async function* interpolate(
  smoothed: AsyncIterable<SmoothedLevel>,
  leastThresholds: readonly number[],
  leastRecurrence = 0,
): AsyncGenerator<ModelLevel> {
  const thresholds = [...leastThresholds];
  let depth = 0;
  // A level is finished once the next has given it its back-off weights.
  let lowerOrder:
    | { level: Pick<CountLevel, "starts" | "words" | "counts">; discounted: Float32Array }
    | undefined;
  let contextCounts: Int32Array | undefined;
  const finish = (
    { level, discounted }: NonNullable<typeof lowerOrder>,
    backoffs: Float32Array,
  ): ModelLevel => {
    const { starts, words, counts } = level;
    const whole = {
      starts,
      words,
      probabilities: takeLogarithms(discounted),
      backoffs: takeLogarithms(backoffs),
    };
    const kept = pruneLevel(whole, counts, contextCounts, depth - 1, thresholds);
    contextCounts = thresholds[depth] > 0 ? counts : undefined;
    return kept;
  };
  for await (const { level, discounted, isKatzBackoff = false } of smoothed) {
    raiseThresholds(thresholds, depth, level.counts, leastRecurrence);
    if (lowerOrder === undefined) interpolateUnigrams(level, discounted, thresholds[0]);
    else
      yield finish(
        lowerOrder,
        interpolateLevel(level, discounted, lowerOrder.discounted, thresholds[depth], isKatzBackoff),
      );
    lowerOrder = { level: { starts: level.starts, words: level.words, counts: level.counts }, discounted };
    depth++;
  }
  if (lowerOrder !== undefined) yield finish(lowerOrder, new Float32Array(0));
}

function interpolateUnigrams({ counts }: CountLevel, discounted: Float32Array, threshold: number): void {
  const isPredicted = (word: number): boolean =>
    counts[word] > threshold || word === UNKNOWN_WORD || word === SENTENCE_END;
  let leftover = 1;
  let size = 0;
  for (let word = 0; word < counts.length; word++) {
    if (!isPredicted(word)) continue;
    leftover -= discounted[word];
    size++;
  }
  const uniform = leftover < ROUNDING_ERROR ? 0 : leftover / size;
  for (let word = 0; word < counts.length; word++) {
    discounted[word] = isPredicted(word) ? discounted[word] + uniform : Number.NaN;
  }
  discounted[SENTENCE_START] = 0;
}

/** Returns the back-off weights of the level's contexts. */
function interpolateLevel(
  { starts, counts, suffixes }: CountLevel,
  discounted: Float32Array,
  lowerOrder: Float32Array,
  threshold: number,
  isKatzBackoff: boolean,
): Float32Array {
  const backoffs = new Float32Array(starts.length - 1);
  for (let context = 0; context < backoffs.length; context++) {
    const first = starts[context];
    const end = starts[context + 1];
    let leftover = 1;
    let lowerOrderUnseen = 1;
    for (let ngram = first; ngram < end; ngram++) {
      if (counts[ngram] <= threshold) continue;
      leftover -= discounted[ngram];
      if (isKatzBackoff) lowerOrderUnseen -= lowerOrder[suffixes[ngram]];
    }
    if (leftover < ROUNDING_ERROR) leftover = 0;
    // Where the seen words take all of the lower order's mass, nothing is left to back off to.
    if (isKatzBackoff && lowerOrderUnseen > ROUNDING_ERROR) {
      backoffs[context] = leftover / lowerOrderUnseen;
      continue;
    }
    backoffs[context] = leftover;
    for (let ngram = first; ngram < end; ngram++) discounted[ngram] += leftover * lowerOrder[suffixes[ngram]];
  }
  return backoffs;
}

function takeLogarithms(values: Float32Array): Float32Array {
  for (let index = 0; index < values.length; index++) {
    if (!Number.isNaN(values[index])) values[index] = toLog10(values[index]);
  }
  return values;
}
