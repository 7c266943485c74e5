import { withCapacity } from "@phrasemill/runtime/portable";
import { JUMP_BUCKETS, jumpBucket, NEAR_JUMP, type Trellis } from "./forward-backward.js";

/** Finds the likeliest path through a trellis whose inputs are filled. */
export class Viterbi {
  private scores: Float64Array = new Float64Array(0);
  private next: Float64Array = new Float64Array(0);
  /** By target and state: the state that the best jump left, or −1 where NULL does better. */
  private backPointers: Int32Array = new Int32Array(0);

  /** Writes each target's source position, or −1 for NULL, and returns the path's log-probability. */
  run(trellis: Trellis, out: Int32Array): number {
    const { states, targetLength, finalWeights } = trellis;
    this.scores = withCapacity(this.scores, states).fill(0);
    this.next = withCapacity(this.next, states);
    this.backPointers = withCapacity(this.backPointers, states * targetLength);
    const { scores, backPointers } = this;
    scores[0] = 1;
    let logProbability = 0;
    for (let target = 0; target < targetLength; target++)
      logProbability += Math.log(this.advance(trellis, target));
    let state = 0;
    for (let last = 1; last < states; last++) {
      if (scores[last] * finalWeights[last] > scores[state] * finalWeights[state]) state = last;
    }
    logProbability += Math.log(scores[state] * finalWeights[state]);
    for (let target = targetLength - 1; target >= 0; target--) {
      const backPointer = backPointers[target * states + state];
      out[target] = backPointer < 0 ? -1 : state - 1;
      if (backPointer >= 0) state = backPointer;
    }
    return logProbability;
  }

  /** Moves the scores past one target word, and returns the factor that they were divided by. */
  private advance({ states, transitions, emissions }: Trellis, target: number): number {
    const { scores, next, backPointers } = this;
    const row = target * states;
    next.fill(0, 0, states);
    for (const sign of [1, -1]) {
      const bucket = jumpBucket(sign * (NEAR_JUMP + 1));
      let best = 0;
      let backPointer = 0;
      for (let from = sign > 0 ? 0 : states - 1; ; from += sign) {
        const state = from + sign * (NEAR_JUMP + 1);
        if (state < 1 || state >= states) break;
        const score = scores[from] * transitions[from * JUMP_BUCKETS + bucket];
        if (score > best) {
          best = score;
          backPointer = from;
        }
        if (best <= next[state]) continue;
        next[state] = best;
        backPointers[row + state] = backPointer;
      }
    }
    let highest = 0;
    for (let state = 0; state < states; state++) {
      const last = state === 0 ? -1 : Math.min(states - 1, state + NEAR_JUMP);
      for (let from = Math.max(0, state - NEAR_JUMP); from <= last; from++) {
        const score = scores[from] * transitions[from * JUMP_BUCKETS + state - from + NEAR_JUMP + 1];
        if (score <= next[state]) continue;
        next[state] = score;
        backPointers[row + state] = from;
      }
      next[state] *= emissions[row + state];
      if (scores[state] * emissions[row] >= next[state]) {
        next[state] = scores[state] * emissions[row];
        backPointers[row + state] = -1;
      }
      highest = Math.max(highest, next[state]);
    }
    for (let state = 0; state < states; state++) scores[state] = next[state] / highest;
    return highest;
  }
}
