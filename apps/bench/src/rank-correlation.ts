/** Equal values share the mean of their ranks, which are counted from the middle. */
function centredRanks(values: readonly number[]): number[] {
  const sorted = values.toSorted((one, other) => one - other);
  return values.map((value) => (sorted.indexOf(value) + sorted.lastIndexOf(value) - values.length + 1) / 2);
}

/** Spearman's. NaN if either list is constant. */
export function rankCorrelation(one: readonly number[], other: readonly number[]): number {
  const [first, second] = [one, other].map(centredRanks);
  const dot = (left: number[], right: number[]): number =>
    left.reduce((sum, value, at) => sum + value * right[at], 0);
  return dot(first, second) / Math.sqrt(dot(first, first) * dot(second, second));
}
