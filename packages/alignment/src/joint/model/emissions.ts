/**
 * The emission is the ratio t(target | source) / p(target), backing off from words to stems to spelling:
 *
 *   r_l(target | source) = (c_l(source, target) / p_l(target) + α_l · r_{l+1}) / (c_l(source) + α_l)
 *
 * with r = 1 + a bonus for like spelling below the last level l. Counts leave out what the link itself
 * contributed, as collapsed inference does, so that a rare word cannot become a garbage collector (Moore 2004).
 */

import { type CountTable, findSlot } from "./count-table.js";
import type { HmmKernel } from "./hmm-kernel.js";
import type { SentenceStatistics } from "./sentence-statistics.js";
import { type Spellings, similarity } from "./spelling.js";

const MIN_SIMILARITY = 0.5;
const SPELLING_BONUS = 30;

/** One pair's two sides, and the two kernels whose emissions are being filled. */
export interface EmissionInputs {
  source: SentenceStatistics;
  target: SentenceStatistics;
  forward: HmmKernel;
  reverse: HmmKernel;
  /** `[source * target.length + target]`: this pair's share of the counts. */
  ownCounts: Float32Array;
}

/** The count less the link's own share, with small remainders shrunk as a sparse prior would. */
function discountedCount(count: number, own: number, discount: number): number {
  const difference = count - own;
  const others = (difference + Math.abs(difference)) * 0.5;
  return (others * others) / (others + discount);
}

/** Sets every emission from the counts of whole words. */
export function setWordEmissions(pair: EmissionInputs, table: CountTable, discount: number): void {
  const { source, target, forward, reverse, ownCounts } = pair;
  const { rowStarts, keys, counts } = table;
  const targetKeys = target.keys[0];
  const targetWeights = target.countWeights[0];
  const targetInverseUnigrams = target.inverseUnigrams[0];
  const targetBackOffs = target.backOffWeights;
  const { floats: forwardFloats, stride } = forward;
  const { floats: reverseFloats } = reverse;
  const targetLength = target.length;
  for (let from = 0; from < source.length; from++) {
    const rowStart = rowStarts[source.keys[0][from]];
    const mask = rowStarts[source.keys[0][from] + 1] - rowStart - 1;
    const weight = source.countWeights[0][from];
    const inverseUnigram = source.inverseUnigrams[0][from];
    const backOff = source.backOffWeights[from];
    const column = forward.emissions + from;
    const row = reverse.emissions + from * reverse.stride;
    const ownRow = from * targetLength;
    for (let to = 0; to < targetLength; to++) {
      const count = discountedCount(
        counts[findSlot(keys, rowStart, mask, targetKeys[to]) + 1],
        ownCounts[ownRow + to],
        discount,
      );
      forwardFloats[column + to * stride] = backOff + count * weight * targetInverseUnigrams[to];
      reverseFloats[row + to] = targetBackOffs[to] + count * targetWeights[to] * inverseUnigram;
    }
  }
}

/** Adds one level of stems, wherever one of the two words is rare. */
export function addStemEmissions(
  pair: EmissionInputs,
  table: CountTable,
  level: number,
  discount: number,
): void {
  const { source, target, forward, reverse, ownCounts } = pair;
  const { rowStarts, keys, counts } = table;
  const targetKeys = target.keys[level];
  const targetWeights = target.countWeights[level];
  const targetInverseUnigrams = target.inverseUnigrams[level];
  const { floats: forwardFloats, stride } = forward;
  const { floats: reverseFloats } = reverse;
  const { length: targetLength, rare } = target;
  for (let from = 0; from < source.length; from++) {
    const rowStart = rowStarts[source.keys[level][from]];
    const mask = rowStarts[source.keys[level][from] + 1] - rowStart - 1;
    const weight = source.countWeights[level][from];
    const inverseUnigram = source.inverseUnigrams[level][from];
    const column = forward.emissions + from;
    const row = reverse.emissions + from * reverse.stride;
    const ownRow = from * targetLength;
    const isRare = weight > 0;
    const end = isRare ? targetLength : target.rareCount;
    for (let index = 0; index < end; index++) {
      const to = isRare ? index : rare[index];
      const count = discountedCount(
        counts[findSlot(keys, rowStart, mask, targetKeys[to]) + 1],
        ownCounts[ownRow + to],
        discount,
      );
      forwardFloats[column + to * stride] += count * weight * targetInverseUnigrams[to];
      reverseFloats[row + to] += count * targetWeights[to] * inverseUnigram;
    }
  }
}

/** Favours rare words that look alike: names, numbers and cognates. */
export function addSpellingEmissions(
  pair: EmissionInputs,
  sourceSpellings: Spellings,
  targetSpellings: Spellings,
): void {
  const { source, target, forward, reverse } = pair;
  for (let row = 0; row < source.rareCount; row++) {
    const from = source.rare[row];
    for (let column = 0; column < target.rareCount; column++) {
      const to = target.rare[column];
      const spellingSimilarity = similarity(
        sourceSpellings,
        source.words[from],
        targetSpellings,
        target.words[to],
      );
      if (spellingSimilarity <= MIN_SIMILARITY) continue;
      const bonus = ((spellingSimilarity - MIN_SIMILARITY) / (1 - MIN_SIMILARITY)) ** 2;
      forward.floats[forward.emissions + to * forward.stride + from] +=
        bonus *
        (SPELLING_BONUS * source.backOffWeights[from] +
          source.spellingWeights[from] * target.inverseUnigrams[0][to]);
      reverse.floats[reverse.emissions + from * reverse.stride + to] +=
        bonus *
        (SPELLING_BONUS * target.backOffWeights[to] +
          target.spellingWeights[to] * source.inverseUnigrams[0][from]);
    }
  }
}
