/**
 * Interpolated Kneser-Ney (Kneser and Ney 1995): absolute discounting in which, below the highest order,
 * an n-gram counts once for each distinct word that precedes it.
 */
import type { CountLevel } from "../count.js";
import { singleDiscount } from "./absolute.js";
import { discountedShares, type Smoothed } from "./method.js";

/** Nothing precedes an n-gram that opens a sentence, so it keeps its plain count. */
export function continuationCounts(levels: readonly CountLevel[], depth: number): Int32Array {
  const { counts, openingFirst, openingEnd } = levels[depth];
  if (depth === levels.length - 1) return counts;
  const { suffixes } = levels[depth + 1];
  const continuations = new Int32Array(counts.length);
  for (let longer = 0; longer < suffixes.length; longer++) continuations[suffixes[longer]]++;
  continuations.set(counts.subarray(openingFirst, openingEnd), openingFirst);
  return continuations;
}

export function kneserNey(levels: readonly CountLevel[]): Smoothed {
  const shares = levels.map((level, depth) => {
    const counts = continuationCounts(levels, depth);
    return discountedShares(level, counts, singleDiscount(counts));
  });
  return { shares };
}
