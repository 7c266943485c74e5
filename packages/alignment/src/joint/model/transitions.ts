/**
 * p(next link at i | last link at i′) = s(i − i′ | c) / Σ_k s(k − i′ | c), where the context c is the word at
 * i′ if it is one of the commonest. s is constant within a bucket of jumps, but for a decay in the last ones.
 */

import { MAX_SENTENCE_LENGTH } from "../../links/limits.js";
import { type HmmKernel, LANES } from "./hmm-kernel.js";

/** Context 0 is any other word, and the last is the start of the sentence. */
export const CONTEXTS = 64;
const START = CONTEXTS - 1;
/** How many jumps' worth of evidence the average of all contexts has in each one. */
const PRIOR_JUMPS = 20;
/** The shortest distance in each bucket of one sign. */
const DISTANCES = [0, 1, 2, 3, 4, 5, 6, 7, 9, 12, 17, 25];
const BUCKETS = 2 * DISTANCES.length - 1;
const REACH = MAX_SENTENCE_LENGTH + LANES;
/** By jump + REACH. */
const BUCKET_OF = new Uint8Array(2 * REACH);
const DECAY = new Float32Array(2 * REACH);
for (let jump = -REACH; jump < REACH; jump++) {
  const rank = DISTANCES.findLastIndex((distance) => distance <= Math.abs(jump));
  BUCKET_OF[jump + REACH] = DISTANCES.length - 1 + Math.sign(jump) * rank;
  DECAY[jump + REACH] = Math.min(1, (DISTANCES[DISTANCES.length - 1] / jump) ** 2);
}

/** s, as `[context * BUCKETS + bucket]`, before any training. */
export function initialJumps(): Float64Array {
  return Float64Array.from({ length: CONTEXTS * BUCKETS }, (_, index) => {
    const rank = (index % BUCKETS) - (DISTANCES.length - 1);
    return 0.3 / (1 + Math.abs(Math.sign(rank) * DISTANCES[Math.abs(rank)] - 1)) ** 1.5;
  });
}

/** Laid out like s: the jumps made, and Σ 1 / normaliser over the chances to make them. */
export interface JumpCounts {
  made: Float64Array;
  chances: Float64Array;
}

export function emptyJumpCounts(): JumpCounts {
  return { made: new Float64Array(CONTEXTS * BUCKETS), chances: new Float64Array(CONTEXTS * BUCKETS) };
}

/** A minorise-maximise step, with each context drawn towards the average of all. */
export function estimateJumps(parts: readonly JumpCounts[]): Float64Array {
  const { made, chances } = emptyJumpCounts();
  for (const part of parts) {
    for (let index = 0; index < made.length; index++) {
      made[index] += part.made[index];
      chances[index] += part.chances[index];
    }
  }
  const weights = initialJumps();
  for (let bucket = 0; bucket < BUCKETS; bucket++) {
    let allMade = PRIOR_JUMPS * weights[bucket];
    let allChances = PRIOR_JUMPS;
    for (let index = bucket; index < START * BUCKETS; index += BUCKETS) {
      allMade += made[index];
      allChances += chances[index];
    }
    for (let index = bucket; index < made.length; index += BUCKETS) {
      weights[index] = (made[index] + (PRIOR_JUMPS * allMade) / allChances) / (chances[index] + PRIOR_JUMPS);
    }
  }
  return weights;
}

/** One direction's jump weights, spread out by distance in a kernel's memory. */
export class JumpTable {
  /** The room that a kernel needs for the weights. */
  static readonly SIZE: number = CONTEXTS * 2 * REACH;
  /** Running sums along each context's row. */
  private readonly sums = new Float64Array(JumpTable.SIZE);
  private weights: Float64Array = initialJumps();
  /** Jumps up to this length are written out; most corpora never need the rest. */
  private reach = 0;

  constructor(private readonly kernel: HmmKernel) {}

  use(weights: Float64Array): void {
    this.weights = weights;
    this.reach = 0;
  }

  /** Sets the kernel's jumps and end weights for a sentence whose words have these contexts. */
  prepare(contexts: Int32Array): void {
    const { kernel, sums } = this;
    const { sources, floats, ends } = kernel;
    if (sources >= this.reach) this.spread(Math.min(2 * sources + LANES, REACH - 1));
    for (let state = 0; state <= sources; state++) {
      const from = state === sources ? -1 : state;
      const row = (from < 0 ? START : contexts[state]) * 2 * REACH + REACH - from;
      kernel.setJumps(state, row, 1 / (sums[row + sources] - sums[row]));
      floats[ends + state] = 1 / (sources - from);
    }
  }

  /** Adds the jumps of the kernel's last run. */
  count(contexts: Int32Array, { made, chances }: JumpCounts): void {
    const { sums } = this;
    const { sources, floats, flows, stride } = this.kernel;
    for (let state = 0; state <= sources; state++) {
      const from = state === sources ? -1 : state;
      const context = from < 0 ? START : contexts[state];
      let leaving = 0;
      for (let source = 0; source < sources; source++) {
        const flow = floats[flows + state * stride + source];
        made[context * BUCKETS + BUCKET_OF[REACH + source - from]] += flow;
        leaving += flow;
      }
      const row = context * 2 * REACH + REACH - from;
      const chance = leaving / (sums[row + sources] - sums[row]);
      for (let jump = REACH - from; jump < REACH - from + sources; jump++) {
        chances[context * BUCKETS + BUCKET_OF[jump]] += chance * DECAY[jump];
      }
    }
  }

  private spread(reach: number): void {
    const { floats, weights: table } = this.kernel;
    const { sums, weights } = this;
    for (let context = 0; context < CONTEXTS; context++) {
      const row = context * 2 * REACH;
      for (let jump = REACH - reach; jump < REACH + reach; jump++) {
        floats[table + row + jump] = weights[context * BUCKETS + BUCKET_OF[jump]] * DECAY[jump];
      }
      // Summed outwards from the middle, so that rounding does not depend on the reach.
      for (let jump = row + REACH; jump < row + REACH + reach; jump++)
        sums[jump + 1] = sums[jump] + floats[table + jump];
      for (let jump = row + REACH; jump > row + REACH - reach; jump--)
        sums[jump - 1] = sums[jump] - floats[table + jump - 1];
    }
    this.reach = reach;
  }
}
