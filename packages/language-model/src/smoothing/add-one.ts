/**
 * Laplace's rule: p(w | h) = (c(hw) + 1) / (c(h) + V), for a vocabulary of V words. It is computed as
 * c(hw) / (c(h) + V), interpolated with lower orders that are uniform.
 */
import { fullContextRange, levelByLevel, predictedWordCount, type SmoothingMethod } from "./method.js";

export const addOne: SmoothingMethod = levelByLevel((level, longer, unigrams) => {
  const { starts, counts } = level;
  const vocabularySize = predictedWordCount(unigrams);
  const [first, end] = fullContextRange(level, longer);
  const discounted = new Float32Array(counts.length);
  for (let context = 0; context < starts.length - 1; context++) {
    const from = Math.max(starts[context], first);
    const to = Math.min(starts[context + 1], end);
    let total = vocabularySize;
    for (let ngram = from; ngram < to; ngram++) total += counts[ngram];
    for (let ngram = from; ngram < to; ngram++) discounted[ngram] = counts[ngram] / total;
  }
  return discounted;
});
