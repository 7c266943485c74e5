/** Learnt weights are far noisier than their 24 binary digits, and rounded ones take a tenth of the room in a file. */
export function roundWeights(weights: Float32Array, binaryPlaces: number): void {
  const steps = 2 ** binaryPlaces;
  // The conversion to an integer turns −0 into 0.
  for (let at = 0; at < weights.length; at++)
    weights[at] = (Math.floor(weights[at] * steps + 0.5) | 0) / steps;
}
