/**
 * Interpolated absolute discounting (Ney, Essen and Kneser 1994):
 * p(w | h) = (c(hw) − D) / c(h) + γ(h) p(w | h′), with D = n₁ / (n₁ + 2n₂) for each order.
 */
import { byDiscounting, countsOfCounts, type SmoothingMethod } from "./method.js";

/** For an order that lacks n-grams seen once or twice, where the estimate would be 0 or 1. */
const FALLBACK_DISCOUNT = 0.5;

export function singleDiscount(counts: Int32Array): Float64Array {
  const [, once, twice] = countsOfCounts(counts, 2);
  return Float64Array.of(0, once > 0 && twice > 0 ? once / (once + 2 * twice) : FALLBACK_DISCOUNT);
}

export const absolute: SmoothingMethod = byDiscounting({ discounts: singleDiscount });
