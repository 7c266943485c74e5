/**
 * Laplace's rule: p(w | h) = (c(hw) + 1) / (c(h) + V), for a vocabulary of V words. That is a share of
 * c(hw) / (c(h) + V) on top of lower orders that keep nothing, and so are uniform.
 */
import { fullContextRange, levelByLevel, predictedWordCount, type SmoothingMethod } from "./method.js";

export const addOne: SmoothingMethod = levelByLevel((level, longer, words) => {
  const { starts, counts } = level;
  const vocabularySize = predictedWordCount(words);
  const [first, end] = fullContextRange(level, longer);
  const shares = new Float32Array(counts.length);
  for (let context = 0; context < starts.length - 1; context++) {
    const from = Math.max(starts[context], first);
    const to = Math.min(starts[context + 1], end);
    let total = vocabularySize;
    for (let ngram = from; ngram < to; ngram++) total += counts[ngram];
    for (let ngram = from; ngram < to; ngram++) shares[ngram] = counts[ngram] / total;
  }
  return shares;
});
