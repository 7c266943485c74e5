/** Maximum likelihood: p(w | h) = c(hw) / c(h). Only a context that was never seen gives way to a shorter one. */
import { discountedShares, levelByLevel, type SmoothingMethod } from "./method.js";

export const mle: SmoothingMethod = levelByLevel((level) =>
  discountedShares(level, level.counts, Float64Array.of(0)),
);
