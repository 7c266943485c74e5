import { Random } from "@phrasemill/statistics";

/** Draws up to `size` items, always the same ones. Taking every n-th could fall in step with a file's pattern. */
export function sampleOf(items: Int32Array, size: number): Int32Array {
  if (items.length <= size) return items;
  return Int32Array.from(new Random(1).permutation(items.length).subarray(0, size), (at) => items[at]).sort();
}

/** The value that has this share of the values below it. */
export function quantile(values: ArrayLike<number>, share: number): number {
  return Float64Array.from(values).sort()[Math.floor(share * values.length)];
}

export function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}
