/** How far a word lies from its translation, with the place of each measured from 0 to 1 within its link. */

export const DISTANCE_BINS = 20;
/** What is assumed before any word is aligned counts as this many links. */
const PRIOR_LINKS = 300;

/** By bin of distance: how much likelier a translation is there than any word is. `counts` are links by bin. */
export function distanceFactors(counts: ArrayLike<number> = new Float64Array(DISTANCE_BINS)): Float64Array {
  const middles = Array.from({ length: DISTANCE_BINS }, (_, bin) => (bin + 0.5) / DISTANCE_BINS);
  const byChance = middles.map((distance) => (2 * (1 - distance)) / DISTANCE_BINS);
  const assumed = middles.map((distance, bin) => byChance[bin] * (0.2 + 2.9 * Math.exp(-6 * distance)));
  const smoothed = assumed.map((share, bin) => counts[bin] + PRIOR_LINKS * share);
  const total = smoothed.reduce((sum, count) => sum + count);
  return Float64Array.from(smoothed, (count, bin) => count / total / byChance[bin]);
}
