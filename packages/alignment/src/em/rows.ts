/** Operations on rows of weights, such as one target word's row of `PairView.cells`. */

/** Scales the row to sum to 1, and returns what it summed to. */
export function normalizeRow(weights: Float64Array, row: number, slots: number): number {
  let total = 0;
  for (let at = row; at < row + slots; at++) total += weights[at];
  const scale = 1 / total;
  for (let at = row; at < row + slots; at++) weights[at] *= scale;
  return total;
}

export function argmaxSlot(weights: Float64Array | Uint16Array, row: number, slots: number): number {
  let best = row;
  for (let at = row + 1; at < row + slots; at++) if (weights[at] > weights[best]) best = at;
  return best - row;
}

/** Samples a slot in proportion to its weight, given a `point` drawn uniformly below the sum of the weights. */
export function sampleSlot(weights: Float64Array, slots: number, point: number): number {
  let slot = 0;
  for (let left = point - weights[0]; left >= 0 && slot < slots - 1; left -= weights[slot]) slot++;
  return slot;
}

/** Turns rows of counts into probabilities, with `prior` pseudo-counts shared out as in the sum of all rows. */
export function smoothRows(counts: Float64Array, width: number, prior: number, out: Float64Array): void {
  const pooled = new Float64Array(width).fill(1 / width);
  for (let at = 0; at < counts.length; at++) pooled[at % width] += counts[at];
  normalizeRow(pooled, 0, width);
  for (let row = 0; row < counts.length; row += width) {
    for (let column = 0; column < width; column++)
      out[row + column] = counts[row + column] + prior * pooled[column];
    normalizeRow(out, row, width);
  }
  counts.fill(0);
}
