import { type NumericArray, UsageError } from "@phrasemill/runtime/portable";
import type { ModelLevel } from "../trie/levels.js";

/** One threshold for each order; the last one given serves the higher orders too. */
export function pruningThresholds(prune: readonly number[], order: number): number[] {
  if (prune.length > order) {
    throw new UsageError(`there are ${prune.length} pruning thresholds for a model of order ${order}`);
  }
  // A kept n-gram needs its context and its suffix, which are at least as frequent as it is.
  if (
    prune.some((count, depth) => !Number.isInteger(count) || count < (depth === 0 ? 0 : prune[depth - 1]))
  ) {
    throw new UsageError(`pruning thresholds must be whole numbers that never fall, not ${prune.join(",")}`);
  }
  return Array.from({ length: order }, (_, depth) => prune[depth] ?? prune.at(-1) ?? 0);
}

/** Where few n-grams of an order recur, those seen once will hardly be met again, and nor will longer ones. */
export function raiseThresholds(
  thresholds: number[],
  depth: number,
  counts: Int32Array,
  leastRecurrence: number,
): void {
  if (depth < 2 || thresholds[depth] > 0 || leastRecurrence === 0) return;
  let recurring = 0;
  for (let ngram = 0; ngram < counts.length; ngram++) recurring += Number(counts[ngram] > 1);
  if (recurring >= leastRecurrence * counts.length) return;
  for (let higher = depth; higher < thresholds.length; higher++) thresholds[higher] ||= 1;
}

/** A level without the n-grams that were seen no more often than their order's threshold. Overwrites `level`. */
export function pruneLevel(
  level: ModelLevel,
  counts: Int32Array,
  contextCounts: Int32Array | undefined,
  depth: number,
  thresholds: readonly number[],
): ModelLevel {
  if (depth === 0 || thresholds[depth] === 0) return level;
  const keptBefore = new Int32Array(counts.length + 1);
  for (let ngram = 0; ngram < counts.length; ngram++) {
    keptBefore[ngram + 1] = keptBefore[ngram] + Number(counts[ngram] > thresholds[depth]);
  }
  const kept = <T extends NumericArray>(values: T): T => select(values, counts, thresholds[depth]);
  // Pruned unigrams keep their indices, which are word ids; longer contexts are removed.
  const starts =
    depth === 1 || contextCounts === undefined
      ? level.starts
      : select(level.starts, contextCounts, thresholds[depth - 1]);
  return {
    starts: starts.map((start) => keptBefore[start]),
    words: kept(level.words),
    probabilities: kept(level.probabilities),
    backoffs: kept(level.backoffs),
  };
}

/** The values whose counts pass the threshold, and any past the last count. */
function select<T extends NumericArray>(values: T, counts: Int32Array, threshold: number): T {
  let size = 0;
  for (let at = 0; at < values.length; at++) {
    if (at >= counts.length || counts[at] > threshold) values[size++] = values[at];
  }
  return values.slice(0, size) as T;
}
