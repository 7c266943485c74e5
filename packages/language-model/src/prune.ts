import { UsageError } from "@phrasemill/runtime";
import type { CountLevel } from "./count.js";
import type { ModelLevel } from "./ngrams.js";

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

/** The model without the n-grams that were seen no more often than their order's threshold. */
export function dropRare(
  model: readonly ModelLevel[],
  levels: readonly CountLevel[],
  thresholds: readonly number[],
): ModelLevel[] {
  return model.map((level, depth) => {
    if (depth === 0 || thresholds[depth] === 0) return level;
    const isKept = (_: number, ngram: number): boolean => levels[depth].counts[ngram] > thresholds[depth];
    const keptBefore = new Int32Array(level.words.length + 1);
    for (let ngram = 0; ngram < level.words.length; ngram++) {
      keptBefore[ngram + 1] = keptBefore[ngram] + Number(isKept(0, ngram));
    }
    const contextCounts = levels[depth - 1].counts;
    const isBoundary = (_: number, context: number): boolean =>
      depth === 1 || context === contextCounts.length || contextCounts[context] > thresholds[depth - 1];
    return {
      starts: level.starts.filter(isBoundary).map((start) => keptBefore[start]),
      words: level.words.filter(isKept),
      probabilities: level.probabilities.filter(isKept),
      backoffs: level.backoffs.filter(isKept),
    };
  });
}
