/**
 * The alignment HMM (Vogel et al. 1996) with the NULL states of Och and Ney (2003), which remember the
 * last linked position:
 *
 *   p(target, a | source) = Π_j step(a_j | last linked position) · emission(j, a_j) · end(last position)
 *
 * A step's probability depends on the position that it leaves and on the bucket of its jump. Near jumps
 * have a bucket each and far ones share two, so a target word costs O(sources · buckets).
 */
import { withCapacity } from "@phrasemill/runtime";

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
export class Lattice {
  states = 0;
  targets = 0;
  /** In: `[target * states + state]`. State 0's entry is NULL's, times the probability of choosing NULL. */
  emissions: Float64Array = new Float64Array(0);
  /** In: `[state * JUMP_BUCKETS + bucket]`, the probability of one jump of that bucket from that state. */
  steps: Float64Array = new Float64Array(0);
  /** In: the weight of ending in each state. */
  ends: Float64Array = new Float64Array(0);
  /** Out: laid out like `emissions`. */
  posteriors: Float64Array = new Float64Array(0);
  /** Out: expected numbers of jumps, laid out like `steps`. */
  jumpCounts: Float64Array = new Float64Array(0);
  /** Row j: where the chain rests before target j, scaled to sum to 1. */
  private rests: Float64Array = new Float64Array(0);
  private scales: Float64Array = new Float64Array(0);
  private future: Float64Array = new Float64Array(0);
  private arrivals: Float64Array = new Float64Array(0);

  resize(sources: number, targets: number): void {
    const states = sources + 1;
    this.states = states;
    this.targets = targets;
    this.emissions = withCapacity(this.emissions, states * targets);
    this.posteriors = withCapacity(this.posteriors, states * targets);
    this.rests = withCapacity(this.rests, states * (targets + 1));
    this.steps = withCapacity(this.steps, states * JUMP_BUCKETS);
    this.jumpCounts = withCapacity(this.jumpCounts, states * JUMP_BUCKETS);
    this.scales = withCapacity(this.scales, targets);
    this.ends = withCapacity(this.ends, states);
    this.future = withCapacity(this.future, states);
    this.arrivals = withCapacity(this.arrivals, states);
  }

  /** Fills the outputs, and returns the pair's log-likelihood. */
  run(): number {
    const { states, targets, rests, ends, future } = this;
    rests.fill(0, 0, states);
    rests[0] = 1;
    let logLikelihood = 0;
    for (let target = 0; target < targets; target++) logLikelihood += Math.log(this.forward(target));
    let ending = 0;
    for (let state = 0; state < states; state++) ending += rests[targets * states + state] * ends[state];
    for (let state = 0; state < states; state++) future[state] = ends[state] / ending;
    this.jumpCounts.fill(0, 0, states * JUMP_BUCKETS);
    for (let target = targets - 1; target >= 0; target--) this.backward(target);
    return logLikelihood + Math.log(ending);
  }

  private forward(target: number): number {
    const { states, rests, steps, emissions, posteriors: linked } = this;
    const row = target * states;
    let far = 0;
    for (let state = states - 1; state > 0; state--) {
      const from = state + NEAR_JUMP + 1;
      if (from < states) far += rests[row + from] * steps[from * JUMP_BUCKETS];
      linked[row + state] = far;
    }
    far = 0;
    let total = emissions[row];
    linked[row] = 0;
    for (let state = 1; state < states; state++) {
      const farFrom = state - NEAR_JUMP - 1;
      if (farFrom >= 0) far += rests[row + farFrom] * steps[farFrom * JUMP_BUCKETS + FAR_AHEAD];
      let arriving = linked[row + state] + far;
      const last = Math.min(states - 1, state + NEAR_JUMP);
      for (let from = Math.max(0, farFrom + 1); from <= last; from++) {
        arriving += rests[row + from] * steps[from * JUMP_BUCKETS + state - from + NEAR_JUMP + 1];
      }
      linked[row + state] = arriving * emissions[row + state];
      total += linked[row + state];
    }
    for (let state = 0; state < states; state++) {
      rests[row + states + state] = (linked[row + state] + rests[row + state] * emissions[row]) / total;
    }
    this.scales[target] = total;
    return total;
  }

  private backward(target: number): void {
    const { states, rests, steps, emissions, posteriors, future, arrivals, jumpCounts } = this;
    const row = target * states;
    const scale = 1 / this.scales[target];
    let unlinked = 0;
    for (let state = 0; state < states; state++) {
      arrivals[state] = state === 0 ? 0 : future[state] * emissions[row + state] * scale;
      posteriors[row + state] *= future[state] * scale;
      future[state] *= emissions[row] * scale;
      unlinked += rests[row + state] * future[state];
    }
    posteriors[row] = unlinked;
    let far = 0;
    for (let from = states - NEAR_JUMP - 2; from >= 0; from--) {
      far += arrivals[from + NEAR_JUMP + 1];
      const flow = far * steps[from * JUMP_BUCKETS + FAR_AHEAD];
      future[from] += flow;
      jumpCounts[from * JUMP_BUCKETS + FAR_AHEAD] += flow * rests[row + from];
    }
    far = 0;
    for (let from = 0; from < states; from++) {
      const rest = rests[row + from];
      const base = from * JUMP_BUCKETS;
      if (from > NEAR_JUMP) far += arrivals[from - NEAR_JUMP - 1];
      let total = far * steps[base];
      jumpCounts[base] += total * rest;
      const last = Math.min(states - 1, from + NEAR_JUMP);
      for (let state = Math.max(1, from - NEAR_JUMP); state <= last; state++) {
        const step = base + state - from + NEAR_JUMP + 1;
        const flow = arrivals[state] * steps[step];
        total += flow;
        jumpCounts[step] += flow * rest;
      }
      future[from] += total;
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
export function setSteps(lattice: Lattice, weights: ArrayLike<number>, linkProbability: number): void {
  const { states, steps } = lattice;
  for (let state = 0; state < states; state++) {
    let total = 0;
    for (let bucket = 0; bucket < JUMP_BUCKETS; bucket++) {
      if (bucketSize(state, bucket, states) > 0) total += weights[bucket];
    }
    for (let bucket = 0; bucket < JUMP_BUCKETS; bucket++) {
      const size = bucketSize(state, bucket, states);
      steps[state * JUMP_BUCKETS + bucket] =
        size > 0 ? (linkProbability * weights[bucket]) / (total * size) : 0;
    }
  }
}
