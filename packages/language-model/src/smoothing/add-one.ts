/**
 * Laplace's rule: p(w | h) = (c(hw) + 1) / (c(h) + V), for a vocabulary of V words. That is a share of
 * c(hw) / (c(h) + V) on top of lower orders that keep nothing, and so are uniform.
 */
import type { CountLevel } from "../count.js";
import { fullContextRange, predictedWordCount, type Smoothed } from "./method.js";

export function addOne(levels: readonly CountLevel[]): Smoothed {
  const words = predictedWordCount(levels[0]);
  const shares = levels.map(({ starts, counts }, depth) => {
    const [first, end] = fullContextRange(levels, depth);
    const levelShares = new Float32Array(counts.length);
    for (let context = 0; context < starts.length - 1; context++) {
      const from = Math.max(starts[context], first);
      const to = Math.min(starts[context + 1], end);
      let total = words;
      for (let ngram = from; ngram < to; ngram++) total += counts[ngram];
      for (let ngram = from; ngram < to; ngram++) levelShares[ngram] = counts[ngram] / total;
    }
    return levelShares;
  });
  return { shares };
}
