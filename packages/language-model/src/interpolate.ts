import { SENTENCE_END, SENTENCE_START, UNKNOWN_WORD } from "@phrasemill/corpus";
import type { CountLevel } from "./count.js";
import { type ModelLevel, ROUNDING, toLog10 } from "./ngrams.js";
import { dropRare } from "./prune.js";
import type { Smoothed } from "./smoothing/method.js";

/**
 * Turns shares into a back-off model, in their own arrays: p(w | h) = share(hw) + γ(h) p(w | h′), where γ(h)
 * is what the shares leave over. Below the words lies the uniform distribution. N-grams seen no more often
 * than their order's threshold give up their shares, and are dropped.
 */
export async function* interpolate(
  smoothed: AsyncIterable<Smoothed>,
  thresholds: readonly number[],
): AsyncGenerator<ModelLevel> {
  let depth = 0;
  // A level is finished once the next has given it its back-off weights.
  let shorter: { level: Pick<CountLevel, "starts" | "words" | "counts">; shares: Float32Array } | undefined;
  let contextCounts: Int32Array | undefined;
  const finish = ({ level, shares }: NonNullable<typeof shorter>, backoffs: Float32Array): ModelLevel => {
    const { starts, words, counts } = level;
    const whole = {
      starts,
      words,
      probabilities: takeLogarithms(shares),
      backoffs: takeLogarithms(backoffs),
    };
    const kept = dropRare(whole, counts, contextCounts, depth - 1, thresholds);
    contextCounts = thresholds[depth] > 0 ? counts : undefined;
    return kept;
  };
  for await (const { level, shares, backsOff = false } of smoothed) {
    if (shorter === undefined) interpolateWords(level, shares, thresholds[0]);
    else yield finish(shorter, interpolateLevel(level, shares, shorter.shares, thresholds[depth], backsOff));
    shorter = { level: { starts: level.starts, words: level.words, counts: level.counts }, shares };
    depth++;
  }
  if (shorter !== undefined) yield finish(shorter, new Float32Array(0));
}

function interpolateWords({ counts }: CountLevel, shares: Float32Array, threshold: number): void {
  const isPredicted = (word: number): boolean =>
    counts[word] > threshold || word === UNKNOWN_WORD || word === SENTENCE_END;
  let left = 1;
  let size = 0;
  for (let word = 0; word < counts.length; word++) {
    if (!isPredicted(word)) continue;
    left -= shares[word];
    size++;
  }
  const uniform = left < ROUNDING ? 0 : left / size;
  for (let word = 0; word < counts.length; word++) {
    shares[word] = isPredicted(word) ? shares[word] + uniform : Number.NaN;
  }
  shares[SENTENCE_START] = 0;
}

/** Returns the back-off weights of the level's contexts. */
function interpolateLevel(
  { starts, counts, suffixes }: CountLevel,
  shares: Float32Array,
  shorter: Float32Array,
  threshold: number,
  backsOff: boolean,
): Float32Array {
  const backoffs = new Float32Array(starts.length - 1);
  for (let context = 0; context < backoffs.length; context++) {
    const first = starts[context];
    const end = starts[context + 1];
    let left = 1;
    let unseen = 1;
    for (let ngram = first; ngram < end; ngram++) {
      if (counts[ngram] <= threshold) continue;
      left -= shares[ngram];
      if (backsOff) unseen -= shorter[suffixes[ngram]];
    }
    if (left < ROUNDING) left = 0;
    // Where the seen words take all of the order below, nothing is left to back off to.
    if (backsOff && unseen > ROUNDING) {
      backoffs[context] = left / unseen;
      continue;
    }
    backoffs[context] = left;
    for (let ngram = first; ngram < end; ngram++) shares[ngram] += left * shorter[suffixes[ngram]];
  }
  return backoffs;
}

function takeLogarithms(values: Float32Array): Float32Array {
  for (let index = 0; index < values.length; index++) {
    if (!Number.isNaN(values[index])) values[index] = toLog10(values[index]);
  }
  return values;
}
