/**
 * The closed forms of Dyer, Chahuneau and Smith (2013). A target word at the share x of its sentence weighs
 * source position i of n by exp(−λ |x − i/n|). On each side of the diagonal the distances grow by 1/n, so
 * the weights form two geometric series.
 */

/** Σ exp(−λ (nearest + k/n)) for k from 0 to `terms` − 1. */
function seriesSum(nearest: number, terms: number, sources: number, tension: number): number {
  const step = tension / sources;
  return (Math.exp(-tension * nearest) * Math.expm1(-step * terms)) / Math.expm1(-step);
}

/** The mean distance under that series' weights. */
function seriesMean(nearest: number, terms: number, sources: number, tension: number): number {
  if (terms === 0) return 0;
  const step = tension / sources;
  return nearest + (1 / Math.expm1(step) - terms / Math.expm1(step * terms)) / sources;
}

/** The last source position, counted from 1, that is not past the diagonal; 0 if there is none. */
export function lastBelow(share: number, sources: number): number {
  return Math.floor(share * sources);
}

/** Z = Σ_i exp(−λ |x − i/n|). */
export function normalizer(share: number, sources: number, tension: number): number {
  const below = lastBelow(share, sources);
  return (
    seriesSum(share - below / sources, below, sources, tension) +
    seriesSum((below + 1) / sources - share, sources - below, sources, tension)
  );
}

/** The expected distance from the diagonal, which is −∂ ln Z / ∂λ. */
export function meanDistance(share: number, sources: number, tension: number): number {
  const below = lastBelow(share, sources);
  const back = share - below / sources;
  const ahead = (below + 1) / sources - share;
  const backWeight = seriesSum(back, below, sources, tension);
  const aheadWeight = seriesSum(ahead, sources - below, sources, tension);
  return (
    (backWeight * seriesMean(back, below, sources, tension) +
      aheadWeight * seriesMean(ahead, sources - below, sources, tension)) /
    (backWeight + aheadWeight)
  );
}
