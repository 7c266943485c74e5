/**
 * Interpolated Kneser-Ney (Kneser and Ney 1995): absolute discounting in which, below the highest order,
 * an n-gram counts once for each distinct word that precedes it.
 */
import type { CountLevel } from "../count.js";
import { singleDiscount } from "./absolute.js";
import { discountedShares, levelByLevel, type SmoothingMethod } from "./method.js";

/** Nothing precedes an n-gram that opens a sentence, so it keeps its plain count. */
export function continuationCounts(level: CountLevel, longer: CountLevel | undefined): Int32Array {
  const { counts, openingFirst, openingEnd } = level;
  if (longer === undefined) return counts;
  const { suffixes } = longer;
  const continuations = new Int32Array(counts.length);
  for (let ngram = 0; ngram < suffixes.length; ngram++) continuations[suffixes[ngram]]++;
  continuations.set(counts.subarray(openingFirst, openingEnd), openingFirst);
  return continuations;
}

export const kneserNey: SmoothingMethod = levelByLevel((level, longer) => {
  const counts = continuationCounts(level, longer);
  return discountedShares(level, counts, singleDiscount(counts));
});
