/**
 * The emission is the ratio t(target | source) / p(target), backing off from words to stems to spelling:
 *
 *   r_l(target | source) = (c_l(source, target) / p_l(target) + α_l · r_{l+1}) / (c_l(source) + α_l)
 *
 * with r = 1 + a bonus for like spelling below the last level l. Counts leave out what the link itself
 * contributed, as collapsed inference does, so that a rare word cannot become a garbage collector (Moore 2004).
 */

import { CELL_BITS, CELL_MASK, CountLookup } from "./count-lookup.js";
import type { CountTable } from "./count-table.js";
import type { HmmKernel } from "./hmm-kernel.js";
import type { SentenceStatistics } from "./sentence-statistics.js";
import { type Spellings, similarity } from "./spelling.js";

const MIN_SIMILARITY = 0.5;
const SPELLING_BONUS = 30;
const ALL_UNLIKE = 0xff;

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

/** Sets every emission as if no two of the words had ever been linked. */
export function setBackOffEmissions({ source, target, forward, reverse }: EmissionInputs): void {
  repeatRow(forward, source.backOffWeights);
  repeatRow(reverse, target.backOffWeights);
}

function repeatRow(
  { floats, emissions, stride, sourceLength, targetLength }: HmmKernel,
  row: Float32Array,
): void {
  for (let column = 0; column < sourceLength; column++) floats[emissions + column] = row[column];
  for (let rows = 1; rows < targetLength; rows *= 2)
    floats.copyWithin(
      emissions + rows * stride,
      emissions,
      emissions + Math.min(rows, targetLength - rows) * stride,
    );
}

const lookup = new CountLookup();

/** Adds the counts of one level: whole words, or stems. */
export function addCountEmissions(
  pair: EmissionInputs,
  table: CountTable,
  level: number,
  discount: number,
): void {
  const { source, target, forward, reverse, ownCounts } = pair;
  const found = lookup.find(table, level, source, target);
  const { cells, places } = lookup;
  const { counts } = table;
  const sourceWeights = source.countWeights[level];
  const targetWeights = target.countWeights[level];
  const sourceInverseUnigrams = source.inverseUnigrams[level];
  const targetInverseUnigrams = target.inverseUnigrams[level];
  const { floats: forwardFloats, emissions: forwardStart, stride: forwardStride } = forward;
  const { floats: reverseFloats, emissions: reverseStart, stride: reverseStride } = reverse;
  const targetLength = target.length;
  for (let index = 0; index < found; index++) {
    const from = cells[index] >> CELL_BITS;
    const to = cells[index] & CELL_MASK;
    const count = discountedCount(counts[places[index]], ownCounts[from * targetLength + to], discount);
    forwardFloats[forwardStart + to * forwardStride + from] +=
      count * sourceWeights[from] * targetInverseUnigrams[to];
    reverseFloats[reverseStart + from * reverseStride + to] +=
      count * targetWeights[to] * sourceInverseUnigrams[from];
  }
}

/**
 * Favours rare words that look alike: names, numbers and cognates. `looksUnlike` spares later passes the comparing:
 * bit n of a source word says that it looks like no target word whose position is n modulo 8.
 */
export function addSpellingEmissions(
  pair: EmissionInputs,
  sourceSpellings: Spellings,
  targetSpellings: Spellings,
  looksUnlike: Uint8Array,
): void {
  const { source, target, forward, reverse } = pair;
  for (let row = 0; row < source.rareCount; row++) {
    const from = source.rare[row];
    const known = looksUnlike[from];
    if (known === ALL_UNLIKE) continue;
    if (target.rareCount === target.length) looksUnlike[from] = ALL_UNLIKE;
    for (let column = 0; column < target.rareCount; column++) {
      const to = target.rare[column];
      if ((known >> (to & 7)) & 1) continue;
      const spellingSimilarity = similarity(
        sourceSpellings,
        source.words[from],
        targetSpellings,
        target.words[to],
      );
      if (spellingSimilarity <= MIN_SIMILARITY) continue;
      looksUnlike[from] &= ~(1 << (to & 7));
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
