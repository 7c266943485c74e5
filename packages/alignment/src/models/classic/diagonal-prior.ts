/**
 * The closed forms of Dyer, Chahuneau and Smith (2013). A target word at the relative position x weighs
 * source position i of n by exp(−λ |x − i/n|). On each side of the diagonal the distances grow by 1/n, so
 * the weights form two geometric series.
 */

/** Σ exp(−λ (nearest + k/n)) for k from 0 to `terms` − 1. */
function seriesSum(nearest: number, terms: number, sourceLength: number, tension: number): number {
  const step = tension / sourceLength;
  return (Math.exp(-tension * nearest) * Math.expm1(-step * terms)) / Math.expm1(-step);
}

/** The mean distance under that series' weights. */
function seriesMean(nearest: number, terms: number, sourceLength: number, tension: number): number {
  if (terms === 0) return 0;
  const step = tension / sourceLength;
  return nearest + (1 / Math.expm1(step) - terms / Math.expm1(step * terms)) / sourceLength;
}

/** The last source position, counted from 1, that is not past the diagonal; 0 if there is none. */
export function lastBelow(relativePosition: number, sourceLength: number): number {
  return Math.floor(relativePosition * sourceLength);
}

/** Z = Σ_i exp(−λ |x − i/n|). */
export function normalizer(relativePosition: number, sourceLength: number, tension: number): number {
  const below = lastBelow(relativePosition, sourceLength);
  return (
    seriesSum(relativePosition - below / sourceLength, below, sourceLength, tension) +
    seriesSum((below + 1) / sourceLength - relativePosition, sourceLength - below, sourceLength, tension)
  );
}

/** The expected distance from the diagonal, which is −∂ ln Z / ∂λ. */
export function meanDistance(relativePosition: number, sourceLength: number, tension: number): number {
  const below = lastBelow(relativePosition, sourceLength);
  const belowDistance = relativePosition - below / sourceLength;
  const aboveDistance = (below + 1) / sourceLength - relativePosition;
  const belowWeight = seriesSum(belowDistance, below, sourceLength, tension);
  const aboveWeight = seriesSum(aboveDistance, sourceLength - below, sourceLength, tension);
  return (
    (belowWeight * seriesMean(belowDistance, below, sourceLength, tension) +
      aboveWeight * seriesMean(aboveDistance, sourceLength - below, sourceLength, tension)) /
    (belowWeight + aboveWeight)
  );
}
