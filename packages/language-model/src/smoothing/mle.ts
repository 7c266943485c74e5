/** Maximum likelihood: p(w | h) = c(hw) / c(h). Only a context that was never seen gives way to a shorter one. */
import type { CountLevel } from "../count.js";
import { discountedShares, type Smoothed } from "./method.js";

export function mle(levels: readonly CountLevel[]): Smoothed {
  return { shares: levels.map((level) => discountedShares(level, level.counts, Float64Array.of(0))) };
}
