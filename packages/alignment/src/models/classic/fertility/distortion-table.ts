import { smoothRows } from "../../../em/rows.js";

/** Jumps of this length or more share a count, one for each way. */
const FARTHEST = 40;
const WIDTH = 2 * FARTHEST + 1;
/** A context's jumps start from this many jumps' worth of those of all contexts. */
const CONTEXT_PRIOR = 50;
/** The share of the probability that is spread evenly. */
const EVEN_SHARE = 0.2;

function column(jump: number): number {
  return Math.max(-FARTHEST, Math.min(FARTHEST, jump)) + FARTHEST;
}

/** The distortion tables of Models 4 and 5: a weight for each jump in each context. */
export class JumpTable {
  private readonly counts: Float64Array;
  private readonly weights: Float64Array;
  private readonly logs: Float64Array;
  /** Each row's running sum of weights. */
  private readonly sums: Float64Array;

  constructor(contexts: number) {
    this.counts = new Float64Array(contexts * WIDTH);
    this.weights = new Float64Array(contexts * WIDTH);
    this.logs = new Float64Array(contexts * WIDTH);
    this.sums = new Float64Array(contexts * WIDTH);
  }

  logWeight(context: number, jump: number): number {
    return this.logs[context * WIDTH + column(jump)];
  }

  /** The jump's log-probability where only the jumps from `least` to `most` are possible. */
  logShare(context: number, jump: number, least: number, most: number): number {
    return (
      this.logWeight(context, jump) - Math.log(this.sumTo(context, most) - this.sumTo(context, least - 1))
    );
  }

  count(context: number, jump: number, weight: number): void {
    this.counts[context * WIDTH + column(jump)] += weight;
  }

  normalize(): void {
    const { weights, logs, sums } = this;
    smoothRows(this.counts, WIDTH, CONTEXT_PRIOR, weights);
    for (let at = 0; at < weights.length; at++) {
      const jump = (at % WIDTH) - FARTHEST;
      const sharers = Math.abs(jump) === FARTHEST ? FARTHEST : 1;
      weights[at] = ((1 - EVEN_SHARE) * weights[at]) / sharers + EVEN_SHARE / WIDTH;
      logs[at] = Math.log(weights[at]);
      sums[at] = weights[at] + (jump === -FARTHEST ? 0 : sums[at - 1]);
    }
  }

  /** The weights of all jumps up to this one, less a constant. */
  private sumTo(context: number, jump: number): number {
    const nearest = column(jump);
    const at = context * WIDTH + nearest;
    return this.sums[at] + (jump + FARTHEST - nearest) * this.weights[at];
  }
}
