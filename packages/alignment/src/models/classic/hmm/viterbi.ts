import { withCapacity } from "@phrasemill/runtime";
import { JUMP_BUCKETS, jumpBucket, type Lattice, NEAR_JUMP } from "./forward-backward.js";

/** Finds the likeliest path through a lattice whose inputs are filled. */
export class Viterbi {
  private scores: Float64Array = new Float64Array(0);
  private next: Float64Array = new Float64Array(0);
  /** By target and state: the state that the best jump left, or −1 where NULL does better. */
  private origins: Int32Array = new Int32Array(0);

  /** Writes each target's source position, or −1 for NULL, and returns the path's log-probability. */
  run(lattice: Lattice, out: Int32Array): number {
    const { states, targets, ends } = lattice;
    this.scores = withCapacity(this.scores, states).fill(0);
    this.next = withCapacity(this.next, states);
    this.origins = withCapacity(this.origins, states * targets);
    const { scores, origins } = this;
    scores[0] = 1;
    let logProbability = 0;
    for (let target = 0; target < targets; target++)
      logProbability += Math.log(this.advance(lattice, target));
    let state = 0;
    for (let last = 1; last < states; last++) {
      if (scores[last] * ends[last] > scores[state] * ends[state]) state = last;
    }
    logProbability += Math.log(scores[state] * ends[state]);
    for (let target = targets - 1; target >= 0; target--) {
      const origin = origins[target * states + state];
      out[target] = origin < 0 ? -1 : state - 1;
      if (origin >= 0) state = origin;
    }
    return logProbability;
  }

  /** Moves the scores past one target word, and returns the factor that they were divided by. */
  private advance({ states, steps, emissions }: Lattice, target: number): number {
    const { scores, next, origins } = this;
    const row = target * states;
    next.fill(0, 0, states);
    for (const way of [1, -1]) {
      const bucket = jumpBucket(way * (NEAR_JUMP + 1));
      let best = 0;
      let origin = 0;
      for (let from = way > 0 ? 0 : states - 1; ; from += way) {
        const state = from + way * (NEAR_JUMP + 1);
        if (state < 1 || state >= states) break;
        const score = scores[from] * steps[from * JUMP_BUCKETS + bucket];
        if (score > best) {
          best = score;
          origin = from;
        }
        if (best <= next[state]) continue;
        next[state] = best;
        origins[row + state] = origin;
      }
    }
    let highest = 0;
    for (let state = 0; state < states; state++) {
      const last = state === 0 ? -1 : Math.min(states - 1, state + NEAR_JUMP);
      for (let from = Math.max(0, state - NEAR_JUMP); from <= last; from++) {
        const score = scores[from] * steps[from * JUMP_BUCKETS + state - from + NEAR_JUMP + 1];
        if (score <= next[state]) continue;
        next[state] = score;
        origins[row + state] = from;
      }
      next[state] *= emissions[row + state];
      if (scores[state] * emissions[row] >= next[state]) {
        next[state] = scores[state] * emissions[row];
        origins[row + state] = -1;
      }
      highest = Math.max(highest, next[state]);
    }
    for (let state = 0; state < states; state++) scores[state] = next[state] / highest;
    return highest;
  }
}
