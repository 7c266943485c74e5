/**
 * How much likelier a word is beside another than by chance, backing off from words to stems to spelling:
 *
 *   r_l(target | source) = (c_l(source, target) / p_l(target) + α_l · r_{l+1}) / (c_l(source) + α_l)
 *
 * with r = 1 + a bonus for like spelling below the last level l. Counts leave out what the link itself
 * contributed, as collapsed inference does, so that a rare word cannot explain its own sentence.
 */

import { type CountTable, findSlot } from "./count-table.js";
import type { HmmKernel } from "./hmm-kernel.js";
import type { SentenceSide } from "./sentence-statistics.js";
import { type Spellings, similarity } from "./spelling.js";

const LEAST_LIKENESS = 0.5;
const SPELLING_BONUS = 30;

/** One pair's two sides, and the two kernels whose emissions are being filled. */
export interface EmissionWork {
  source: SentenceSide;
  target: SentenceSide;
  forward: HmmKernel;
  reverse: HmmKernel;
  /** `[source * target.length + target]`: this pair's share of the counts. */
  ownCounts: Float32Array;
}

/** The count less the link's own share, with small remainders shrunk as a sparse prior would. */
function evidence(count: number, own: number, discount: number): number {
  const difference = count - own;
  const others = (difference + Math.abs(difference)) * 0.5;
  return (others * others) / (others + discount);
}

/** Sets every emission from the counts of whole words. */
export function setWordEmissions(work: EmissionWork, table: CountTable, discount: number): void {
  const { source, target, forward, reverse, ownCounts } = work;
  const { rowStarts, keys, counts } = table;
  const targetKeys = target.keys[0];
  const targetWeights = target.countWeights[0];
  const targetRarities = target.rarities[0];
  const targetUnseen = target.unseenWeights;
  const { floats: ahead, stride } = forward;
  const { floats: back } = reverse;
  const targets = target.length;
  for (let from = 0; from < source.length; from++) {
    const rowStart = rowStarts[source.keys[0][from]];
    const mask = rowStarts[source.keys[0][from] + 1] - rowStart - 1;
    const weight = source.countWeights[0][from];
    const rarity = source.rarities[0][from];
    const unseen = source.unseenWeights[from];
    const column = forward.emissions + from;
    const row = reverse.emissions + from * reverse.stride;
    const ownRow = from * targets;
    for (let to = 0; to < targets; to++) {
      const count = evidence(
        counts[findSlot(keys, rowStart, mask, targetKeys[to]) + 1],
        ownCounts[ownRow + to],
        discount,
      );
      ahead[column + to * stride] = unseen + count * weight * targetRarities[to];
      back[row + to] = targetUnseen[to] + count * targetWeights[to] * rarity;
    }
  }
}

/** Adds one level of stems, wherever one of the two words is rare. */
export function addStemEmissions(
  work: EmissionWork,
  table: CountTable,
  level: number,
  discount: number,
): void {
  const { source, target, forward, reverse, ownCounts } = work;
  const { rowStarts, keys, counts } = table;
  const targetKeys = target.keys[level];
  const targetWeights = target.countWeights[level];
  const targetRarities = target.rarities[level];
  const { floats: ahead, stride } = forward;
  const { floats: back } = reverse;
  const { length: targets, rare } = target;
  for (let from = 0; from < source.length; from++) {
    const rowStart = rowStarts[source.keys[level][from]];
    const mask = rowStarts[source.keys[level][from] + 1] - rowStart - 1;
    const weight = source.countWeights[level][from];
    const rarity = source.rarities[level][from];
    const column = forward.emissions + from;
    const row = reverse.emissions + from * reverse.stride;
    const ownRow = from * targets;
    const isRare = weight > 0;
    const end = isRare ? targets : target.rareCount;
    for (let index = 0; index < end; index++) {
      const to = isRare ? index : rare[index];
      const count = evidence(
        counts[findSlot(keys, rowStart, mask, targetKeys[to]) + 1],
        ownCounts[ownRow + to],
        discount,
      );
      ahead[column + to * stride] += count * weight * targetRarities[to];
      back[row + to] += count * targetWeights[to] * rarity;
    }
  }
}

/** Favours rare words that look alike: names, numbers and cognates. */
export function addSpellingEmissions(
  work: EmissionWork,
  sourceSpellings: Spellings,
  targetSpellings: Spellings,
): void {
  const { source, target, forward, reverse } = work;
  for (let row = 0; row < source.rareCount; row++) {
    const from = source.rare[row];
    for (let column = 0; column < target.rareCount; column++) {
      const to = target.rare[column];
      const likeness = similarity(sourceSpellings, source.words[from], targetSpellings, target.words[to]);
      if (likeness <= LEAST_LIKENESS) continue;
      const bonus = ((likeness - LEAST_LIKENESS) / (1 - LEAST_LIKENESS)) ** 2;
      forward.floats[forward.emissions + to * forward.stride + from] +=
        bonus *
        (SPELLING_BONUS * source.unseenWeights[from] + source.spellingWeights[from] * target.rarities[0][to]);
      reverse.floats[reverse.emissions + from * reverse.stride + to] +=
        bonus *
        (SPELLING_BONUS * target.unseenWeights[to] + target.spellingWeights[to] * source.rarities[0][from]);
    }
  }
}
