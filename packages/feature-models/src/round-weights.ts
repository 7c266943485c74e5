import { sharedArray } from "@phrasemill/runtime/portable";

/** Floats, or whole numbers of steps. */
export type LearntWeights = Float32Array | Int8Array;

const STEP = 1 / 16;

/** What an element counts for. */
export function unitOfWeights(weights: LearntWeights): number {
  return weights instanceof Int8Array ? STEP : 1;
}

/**
 * Learnt weights are far noisier than their 24 binary digits. A byte for each takes a quarter of the memory and a
 * tenth of the room in a file. It reaches to ±8, and as log-odds more would say no more.
 */
export function roundWeights(weights: LearntWeights): Int8Array {
  if (weights instanceof Int8Array) return weights;
  const steps = sharedArray(Int8Array, weights.length);
  for (let at = 0; at < weights.length; at++)
    steps[at] = Math.max(-127, Math.min(127, Math.floor(weights[at] / STEP + 0.5)));
  return steps;
}
