/** Logistic regression over hashed yes-or-no features, trained by AdaGrad and stored as a byte for each weight. */
import type { Random } from "@phrasemill/statistics";

const WEIGHT_UNIT = 1 / 32;
const ZERO_WEIGHT = 128;
const EPOCHS = 5;
const DAMPING = 0.3;

export interface HashedExample {
  /** Hashes, in groups that each learn at a rate of their own. */
  features: readonly (readonly number[])[];
  label: boolean;
}

function probabilityBy(features: HashedExample["features"], weightAt: (hash: number) => number): number {
  let score = 0;
  for (const group of features) for (const hash of group) score += weightAt(hash);
  return 1 / (1 + Math.exp(-score));
}

export function hashedProbability(weights: Uint8Array, features: HashedExample["features"]): number {
  return probabilityBy(
    features,
    (hash) => (weights[hash & (weights.length - 1)] - ZERO_WEIGHT) * WEIGHT_UNIT,
  );
}

/** `size` is a power of two, and `rates` go by group. */
export function trainHashed(
  examples: readonly HashedExample[],
  size: number,
  rates: readonly number[],
  random: Random,
): Uint8Array {
  const weights = new Float32Array(size);
  const squares = new Float32Array(size).fill(DAMPING);
  for (let epoch = 0; epoch < EPOCHS; epoch++) {
    for (const example of random.permutation(examples.length)) {
      const { features, label } = examples[example];
      const gradient = probabilityBy(features, (hash) => weights[hash & (size - 1)]) - Number(label);
      for (const [group, hashes] of features.entries()) {
        for (const hash of hashes) {
          const index = hash & (size - 1);
          squares[index] += gradient * gradient;
          weights[index] -= (rates[group] * gradient) / Math.sqrt(squares[index]);
        }
      }
    }
  }
  return new Uint8Array(Uint8ClampedArray.from(weights, (weight) => ZERO_WEIGHT + weight / WEIGHT_UNIT));
}
