import type { PairTotals } from "./target-counts.js";

export interface Pruning {
  /** The most translations kept for one source phrase. */
  tableLimit: number;
  /** A singleton pair of several source words is kept only if it has at most this many of them. */
  longestSingleton: number;
  /** Such a pair may have at most this many unaligned words at its four edges, if its source is short. */
  shortEdges: number;
  /** And this many otherwise. */
  longEdges: number;
  /** Where the corpus is there several times over, a pair with up to this count is a singleton. */
  copies?: number;
}

/** In source words. */
export const SHORT_PHRASE = 3;

export const NO_PRUNING: Pruning = {
  tableLimit: Infinity,
  longestSingleton: Infinity,
  shortEdges: Infinity,
  longEdges: Infinity,
};

const TABLE_LIMIT = 30;
const LARGE_TABLE_LIMIT = 20;
/** Pairs seen twice for each one seen once. */
const LEAST_RECURRENCE = 0.0075;

/** For a corpus of units below the word that is there once for each of its alignments. */
export function pruningForCopies(copies: number): Pruning {
  return {
    tableLimit: 12,
    longestSingleton: SHORT_PHRASE,
    // These pairs are a third of the model, but without them French to Wolof loses 0.4 chrF.
    shortEdges: 1,
    longEdges: 0,
    copies,
  };
}

/**
 * Singleton pairs are most of a table. A tiny corpus needs them all, and in a large one they are mostly noise. In
 * between, long ones are worth their room only in text that repeats itself: by Good-Turing, the chance to meet one
 * again is in proportion to the ratio of the pairs seen twice to those seen once.
 */
export function pruningFor({ all, once, twice }: PairTotals): Pruning {
  const tableLimit = TABLE_LIMIT;
  if (all < 200_000) return { ...NO_PRUNING, tableLimit };
  if (all >= 6_000_000)
    return { tableLimit: LARGE_TABLE_LIMIT, longestSingleton: SHORT_PHRASE, shortEdges: 0, longEdges: 0 };
  const recurs = (length: number): boolean => twice[length] > LEAST_RECURRENCE * once[length];
  const longest = all < 3_000_000 ? once.length - 1 : SHORT_PHRASE + 1;
  let longestSingleton = SHORT_PHRASE;
  while (longestSingleton < longest && recurs(longestSingleton + 1)) longestSingleton++;
  return { tableLimit, longestSingleton, shortEdges: 1, longEdges: 0 };
}
