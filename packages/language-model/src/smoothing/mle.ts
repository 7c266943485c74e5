/** Maximum likelihood: p(w | h) = c(hw) / c(h). Only an unseen context backs off. */
import { discountedProbabilities, levelByLevel, type SmoothingMethod } from "./method.js";

export const mle: SmoothingMethod = levelByLevel((level) =>
  discountedProbabilities(level, level.counts, Float64Array.of(0)),
);
