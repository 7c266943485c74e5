/**
 * p(next link at i | last link at i′) = s(i − i′ | c) / Σ_k s(k − i′ | c), where the context c is the word at
 * i′ if it is one of the commonest. s is constant within a bucket of jumps, but for a decay in the last ones.
 */

import { MAX_SENTENCE_LENGTH } from "../../links/limits.js";
import { type HmmKernel, LANES } from "./hmm-kernel.js";

/** Context 0 is any other word, and the last is the start of the sentence. */
export const JUMP_CONTEXTS = 64;
const START = JUMP_CONTEXTS - 1;
/** Pseudo-counts that smooth each context towards the average of all. */
const PRIOR_JUMPS = 20;
/** The shortest distance in each bucket of one sign. */
const DISTANCES = [0, 1, 2, 3, 4, 5, 6, 7, 9, 12, 17, 25];
const BUCKETS = 2 * DISTANCES.length - 1;
const MAX_JUMP = MAX_SENTENCE_LENGTH + LANES;
/** By jump + MAX_JUMP. */
const BUCKET_OF = new Uint8Array(2 * MAX_JUMP + 1);
const DECAY = new Float32Array(2 * MAX_JUMP + 1);
for (let distance = 0, rank = 0; distance <= MAX_JUMP; distance++) {
  if (distance === DISTANCES[rank + 1]) rank++;
  BUCKET_OF[MAX_JUMP + distance] = DISTANCES.length - 1 + rank;
  BUCKET_OF[MAX_JUMP - distance] = DISTANCES.length - 1 - rank;
  DECAY[MAX_JUMP + distance] = DECAY[MAX_JUMP - distance] = Math.min(
    1,
    (DISTANCES[DISTANCES.length - 1] / distance) ** 2,
  );
}

/** s, as `[context * BUCKETS + bucket]`, before any training. */
export function initialJumps(): Float64Array {
  return Float64Array.from({ length: JUMP_CONTEXTS * BUCKETS }, (_, index) => {
    const rank = (index % BUCKETS) - (DISTANCES.length - 1);
    return 0.3 / (1 + Math.abs(Math.sign(rank) * DISTANCES[Math.abs(rank)] - 1)) ** 1.5;
  });
}

/**
 * Laid out like s: the expected jumps, and Σ 1 / normaliser over the jumps that could have fallen in the
 * bucket.
 */
export interface JumpCounts {
  counts: Float64Array;
  denominators: Float64Array;
}

export function emptyJumpCounts(): JumpCounts {
  return {
    counts: new Float64Array(JUMP_CONTEXTS * BUCKETS),
    denominators: new Float64Array(JUMP_CONTEXTS * BUCKETS),
  };
}

/** The M-step for s: a minorise-maximise update, with each context smoothed towards the average of all. */
export function estimateJumps(parts: readonly JumpCounts[]): Float64Array {
  const { counts, denominators } = emptyJumpCounts();
  for (const part of parts) {
    for (let index = 0; index < counts.length; index++) {
      counts[index] += part.counts[index];
      denominators[index] += part.denominators[index];
    }
  }
  const weights = initialJumps();
  for (let bucket = 0; bucket < BUCKETS; bucket++) {
    let pooledCount = PRIOR_JUMPS * weights[bucket];
    let pooledDenominator = PRIOR_JUMPS;
    for (let index = bucket; index < START * BUCKETS; index += BUCKETS) {
      pooledCount += counts[index];
      pooledDenominator += denominators[index];
    }
    for (let index = bucket; index < counts.length; index += BUCKETS) {
      weights[index] =
        (counts[index] + (PRIOR_JUMPS * pooledCount) / pooledDenominator) /
        (denominators[index] + PRIOR_JUMPS);
    }
  }
  return weights;
}

/** One direction's jump weights, spread out by distance in a kernel's memory. */
export class TransitionTable {
  /** The room that a kernel needs for the weights. */
  static readonly SIZE: number = JUMP_CONTEXTS * 2 * MAX_JUMP;
  /** Running sums along each context's row. */
  private readonly sums = new Float64Array(TransitionTable.SIZE);
  private weights: Float64Array = initialJumps();
  /** Jumps up to this length are written out; most corpora never need the rest. */
  private filledDistance = 0;

  constructor(private readonly kernel: HmmKernel) {}

  use(weights: Float64Array): void {
    this.weights = weights;
    this.filledDistance = 0;
  }

  /** Sets the kernel's jumps and final weights for a sentence whose words have these contexts. */
  prepare(contexts: Int32Array): void {
    const { kernel, sums } = this;
    const { sourceLength, floats, finalWeights } = kernel;
    if (sourceLength >= this.filledDistance) this.fillRows(Math.min(2 * sourceLength + LANES, MAX_JUMP - 1));
    for (let state = 0; state <= sourceLength; state++) {
      const from = state === sourceLength ? -1 : state;
      const row = (from < 0 ? START : contexts[state]) * 2 * MAX_JUMP + MAX_JUMP - from;
      kernel.setJumps(state, row, 1 / (sums[row + sourceLength] - sums[row]));
      floats[finalWeights + state] = 1 / (sourceLength - from);
    }
  }

  /** Adds the jumps of the kernel's last run. */
  count(contexts: Int32Array, { counts, denominators }: JumpCounts): void {
    const { sums } = this;
    const { sourceLength, floats, jumpCounts, stride } = this.kernel;
    for (let state = 0; state <= sourceLength; state++) {
      const from = state === sourceLength ? -1 : state;
      const context = from < 0 ? START : contexts[state];
      let stateCount = 0;
      for (let source = 0; source < sourceLength; source++) {
        const count = floats[jumpCounts + state * stride + source];
        counts[context * BUCKETS + BUCKET_OF[MAX_JUMP + source - from]] += count;
        stateCount += count;
      }
      const row = context * 2 * MAX_JUMP + MAX_JUMP - from;
      const denominator = stateCount / (sums[row + sourceLength] - sums[row]);
      for (let jump = MAX_JUMP - from; jump < MAX_JUMP - from + sourceLength; jump++) {
        denominators[context * BUCKETS + BUCKET_OF[jump]] += denominator * DECAY[jump];
      }
    }
  }

  private fillRows(filledDistance: number): void {
    const { floats, weights: table } = this.kernel;
    const { sums, weights } = this;
    for (let context = 0; context < JUMP_CONTEXTS; context++) {
      const row = context * 2 * MAX_JUMP;
      for (let jump = MAX_JUMP - filledDistance; jump < MAX_JUMP + filledDistance; jump++) {
        floats[table + row + jump] = weights[context * BUCKETS + BUCKET_OF[jump]] * DECAY[jump];
      }
      // Summed outwards from the middle, so that rounding does not depend on how far the row is filled.
      for (let jump = row + MAX_JUMP; jump < row + MAX_JUMP + filledDistance; jump++)
        sums[jump + 1] = sums[jump] + floats[table + jump];
      for (let jump = row + MAX_JUMP; jump > row + MAX_JUMP - filledDistance; jump--)
        sums[jump - 1] = sums[jump] - floats[table + jump - 1];
    }
    this.filledDistance = filledDistance;
  }
}
