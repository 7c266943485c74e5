/** Maximum likelihood: p(w | h) = c(hw) / c(h). Only an unseen context backs off. */
import { byDiscounting, type SmoothingMethod } from "./method.js";

export const mle: SmoothingMethod = byDiscounting({ discounts: () => Float64Array.of(0) });
