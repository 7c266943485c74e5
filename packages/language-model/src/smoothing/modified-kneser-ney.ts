/**
 * Modified Kneser-Ney (Chen and Goodman 1998): each order has a discount for counts of 1, 2, and 3 or more,
 * D(k) = k − (k + 1) Y n(k+1) / n(k), with Y = n₁ / (n₁ + 2n₂).
 */
import { continuationCounts } from "./kneser-ney.js";
import { byDiscounting, countsOfCounts, type SmoothingMethod } from "./method.js";

/** For an order whose counts of counts give no discounts between 0 and k, as in tiny or repeated text. */
const FALLBACK_DISCOUNTS = Float64Array.of(0, 0.5, 1, 1.5);

function threeDiscounts(counts: Int32Array): Float64Array {
  const countOfCounts = countsOfCounts(counts, 4);
  const ratio = countOfCounts[1] / (countOfCounts[1] + 2 * countOfCounts[2]);
  const discounts = new Float64Array(4);
  for (let count = 1; count <= 3; count++) {
    discounts[count] = count - ((count + 1) * ratio * countOfCounts[count + 1]) / countOfCounts[count];
    if (!(discounts[count] > 0 && discounts[count] <= count)) return FALLBACK_DISCOUNTS;
  }
  return discounts;
}

export const modifiedKneserNey: SmoothingMethod = byDiscounting({
  adjustedCounts: continuationCounts,
  discounts: threeDiscounts,
});
