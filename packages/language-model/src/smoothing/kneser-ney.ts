/**
 * Interpolated Kneser-Ney (Kneser and Ney 1995): absolute discounting in which, below the highest order,
 * an n-gram counts once for each distinct word that precedes it.
 */
import type { CountLevel } from "../trie/levels.js";
import { singleDiscount } from "./absolute.js";
import { byDiscounting, type SmoothingMethod } from "./method.js";

/** KenLM's adjusted counts. Nothing precedes a sentence-initial n-gram, so it keeps its plain count. */
export function continuationCounts(level: CountLevel, longer: CountLevel | undefined): Int32Array {
  const { counts, sentenceInitialStart, sentenceInitialEnd } = level;
  if (longer === undefined) return counts;
  const { suffixes } = longer;
  const continuations = new Int32Array(counts.length);
  for (let ngram = 0; ngram < suffixes.length; ngram++) continuations[suffixes[ngram]]++;
  continuations.set(counts.subarray(sentenceInitialStart, sentenceInitialEnd), sentenceInitialStart);
  return continuations;
}

export const kneserNey: SmoothingMethod = byDiscounting({
  adjustedCounts: continuationCounts,
  discounts: singleDiscount,
});
