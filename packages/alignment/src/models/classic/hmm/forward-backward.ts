/**
 * The alignment HMM (Vogel et al. 1996) with the NULL states of Och and Ney (2003), which remember the
 * last linked position:
 *
 *   p(target, a | source) = Π_j transition(a_j | last linked position) · emission(j, a_j) · final(last position)
 *
 * A transition's probability depends on the position that it leaves and on the bucket of its jump. Near jumps
 * have a bucket each and far ones share two, so a target word costs O(sources · buckets).
 */
import { withCapacity } from "@phrasemill/runtime/portable";

export const NEAR_JUMP = 7;
/** Far back, −NEAR_JUMP … +NEAR_JUMP, far ahead. */
export const JUMP_BUCKETS: number = 2 * NEAR_JUMP + 3;
const FAR_AHEAD = JUMP_BUCKETS - 1;

export function jumpBucket(jump: number): number {
  return Math.max(0, Math.min(FAR_AHEAD, jump + NEAR_JUMP + 1));
}

/**
 * One pair's HMM. Call `resize`, fill the inputs, call `run`, read the outputs. State 0 is the start of
 * the sentence, which no jump reaches, and state i + 1 is source position i.
 */
export class Trellis {
  states = 0;
  targetLength = 0;
  /** In: `[target * states + state]`. State 0's entry is NULL's, times the probability of choosing NULL. */
  emissions: Float64Array = new Float64Array(0);
  /** In: `[state * JUMP_BUCKETS + bucket]`, the probability of one jump of that bucket from that state. */
  transitions: Float64Array = new Float64Array(0);
  /** In: the weight of ending in each state. */
  finalWeights: Float64Array = new Float64Array(0);
  /** Out: laid out like `emissions`. */
  posteriors: Float64Array = new Float64Array(0);
  /** Out: expected numbers of jumps, laid out like `transitions`. */
  jumpCounts: Float64Array = new Float64Array(0);
  /** The forward probabilities α. Row j is over the last linked position before target j, scaled to sum to 1. */
  private alphas: Float64Array = new Float64Array(0);
  private scales: Float64Array = new Float64Array(0);
  /** The backward probabilities β at the present target, and the same times the emissions. */
  private betas: Float64Array = new Float64Array(0);
  private emissionBetas: Float64Array = new Float64Array(0);

  resize(sourceLength: number, targetLength: number): void {
    const states = sourceLength + 1;
    this.states = states;
    this.targetLength = targetLength;
    this.emissions = withCapacity(this.emissions, states * targetLength);
    this.posteriors = withCapacity(this.posteriors, states * targetLength);
    this.alphas = withCapacity(this.alphas, states * (targetLength + 1));
    this.transitions = withCapacity(this.transitions, states * JUMP_BUCKETS);
    this.jumpCounts = withCapacity(this.jumpCounts, states * JUMP_BUCKETS);
    this.scales = withCapacity(this.scales, targetLength);
    this.finalWeights = withCapacity(this.finalWeights, states);
    this.betas = withCapacity(this.betas, states);
    this.emissionBetas = withCapacity(this.emissionBetas, states);
  }

  /** Fills the outputs, and returns the pair's log-likelihood. */
  run(): number {
    const { states, targetLength, alphas, finalWeights, betas } = this;
    alphas.fill(0, 0, states);
    alphas[0] = 1;
    let logLikelihood = 0;
    for (let target = 0; target < targetLength; target++) logLikelihood += Math.log(this.forward(target));
    let finalTotal = 0;
    for (let state = 0; state < states; state++)
      finalTotal += alphas[targetLength * states + state] * finalWeights[state];
    for (let state = 0; state < states; state++) betas[state] = finalWeights[state] / finalTotal;
    this.jumpCounts.fill(0, 0, states * JUMP_BUCKETS);
    for (let target = targetLength - 1; target >= 0; target--) this.backward(target);
    return logLikelihood + Math.log(finalTotal);
  }

  private forward(target: number): number {
    const { states, alphas, transitions, emissions, posteriors: linked } = this;
    const row = target * states;
    let farSum = 0;
    for (let state = states - 1; state > 0; state--) {
      const from = state + NEAR_JUMP + 1;
      if (from < states) farSum += alphas[row + from] * transitions[from * JUMP_BUCKETS];
      linked[row + state] = farSum;
    }
    farSum = 0;
    let total = emissions[row];
    linked[row] = 0;
    for (let state = 1; state < states; state++) {
      const farFrom = state - NEAR_JUMP - 1;
      if (farFrom >= 0) farSum += alphas[row + farFrom] * transitions[farFrom * JUMP_BUCKETS + FAR_AHEAD];
      let incoming = linked[row + state] + farSum;
      const last = Math.min(states - 1, state + NEAR_JUMP);
      for (let from = Math.max(0, farFrom + 1); from <= last; from++) {
        incoming += alphas[row + from] * transitions[from * JUMP_BUCKETS + state - from + NEAR_JUMP + 1];
      }
      linked[row + state] = incoming * emissions[row + state];
      total += linked[row + state];
    }
    for (let state = 0; state < states; state++) {
      alphas[row + states + state] = (linked[row + state] + alphas[row + state] * emissions[row]) / total;
    }
    this.scales[target] = total;
    return total;
  }

  private backward(target: number): void {
    const { states, alphas, transitions, emissions, posteriors, betas, emissionBetas, jumpCounts } = this;
    const row = target * states;
    const scale = 1 / this.scales[target];
    let unlinked = 0;
    for (let state = 0; state < states; state++) {
      emissionBetas[state] = state === 0 ? 0 : betas[state] * emissions[row + state] * scale;
      posteriors[row + state] *= betas[state] * scale;
      betas[state] *= emissions[row] * scale;
      unlinked += alphas[row + state] * betas[state];
    }
    posteriors[row] = unlinked;
    let farSum = 0;
    for (let from = states - NEAR_JUMP - 2; from >= 0; from--) {
      farSum += emissionBetas[from + NEAR_JUMP + 1];
      const betaTerm = farSum * transitions[from * JUMP_BUCKETS + FAR_AHEAD];
      betas[from] += betaTerm;
      jumpCounts[from * JUMP_BUCKETS + FAR_AHEAD] += betaTerm * alphas[row + from];
    }
    farSum = 0;
    for (let from = 0; from < states; from++) {
      const alpha = alphas[row + from];
      const base = from * JUMP_BUCKETS;
      if (from > NEAR_JUMP) farSum += emissionBetas[from - NEAR_JUMP - 1];
      let total = farSum * transitions[base];
      jumpCounts[base] += total * alpha;
      const last = Math.min(states - 1, from + NEAR_JUMP);
      for (let state = Math.max(1, from - NEAR_JUMP); state <= last; state++) {
        const transition = base + state - from + NEAR_JUMP + 1;
        const betaTerm = emissionBetas[state] * transitions[transition];
        total += betaTerm;
        jumpCounts[transition] += betaTerm * alpha;
      }
      betas[from] += total;
    }
  }
}

/** How many source positions a jump of `bucket` can reach from `state`. */
export function bucketSize(state: number, bucket: number, states: number): number {
  if (bucket === 0) return Math.max(0, state - NEAR_JUMP - 1);
  if (bucket === FAR_AHEAD) return Math.max(0, states - state - NEAR_JUMP - 1);
  const reached = state + bucket - NEAR_JUMP - 1;
  return reached >= 1 && reached < states ? 1 : 0;
}

/** Shares `linkProbability` among each state's possible jumps; a far bucket's weight is split evenly. */
export function setTransitions(trellis: Trellis, weights: ArrayLike<number>, linkProbability: number): void {
  const { states, transitions } = trellis;
  for (let state = 0; state < states; state++) {
    let total = 0;
    for (let bucket = 0; bucket < JUMP_BUCKETS; bucket++) {
      if (bucketSize(state, bucket, states) > 0) total += weights[bucket];
    }
    for (let bucket = 0; bucket < JUMP_BUCKETS; bucket++) {
      const size = bucketSize(state, bucket, states);
      transitions[state * JUMP_BUCKETS + bucket] =
        size > 0 ? (linkProbability * weights[bucket]) / (total * size) : 0;
    }
  }
}
