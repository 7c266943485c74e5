import { type ParameterTable, range, type ShownPart, signed } from "../../../em/parameter-tables.js";
import { smoothRows } from "../../../em/rows.js";

/** Jumps of this length or more share a count, one for each sign. */
const MAX_JUMP = 40;
const WIDTH = 2 * MAX_JUMP + 1;
/** Pseudo-counts that smooth a context's jumps towards those of all contexts. */
const CONTEXT_PRIOR = 50;
/** The table is interpolated with a uniform distribution of this weight. */
const UNIFORM_WEIGHT = 0.2;
const LONGEST_SHOWN_JUMP = 5;

function column(jump: number): number {
  return Math.max(-MAX_JUMP, Math.min(MAX_JUMP, jump)) + MAX_JUMP;
}

/** The distortion tables of Models 4 and 5: a weight for each jump in each context. */
export class DistortionTable {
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

  /** The jump's log-probability where only the jumps from `minJump` to `maxJump` are possible. */
  logProbabilityWithin(context: number, jump: number, minJump: number, maxJump: number): number {
    return (
      this.logWeight(context, jump) -
      Math.log(this.sumTo(context, maxJump) - this.sumTo(context, minJump - 1))
    );
  }

  count(context: number, jump: number, weight: number): void {
    this.counts[context * WIDTH + column(jump)] += weight;
  }

  normalize(): void {
    const { weights, logs, sums } = this;
    smoothRows(this.counts, WIDTH, CONTEXT_PRIOR, weights);
    for (let at = 0; at < weights.length; at++) {
      const jump = (at % WIDTH) - MAX_JUMP;
      const bucketSize = Math.abs(jump) === MAX_JUMP ? MAX_JUMP : 1;
      weights[at] = ((1 - UNIFORM_WEIGHT) * weights[at]) / bucketSize + UNIFORM_WEIGHT / WIDTH;
      logs[at] = Math.log(weights[at]);
      sums[at] = weights[at] + (jump === -MAX_JUMP ? 0 : sums[at - 1]);
    }
  }

  /** The weights of the short jumps in the contexts that `rows` names. Only a cept's head can jump back. */
  shownWeights(
    { pairs }: ShownPart,
    rows: ReadonlyMap<string, number>,
    kind: "head" | "non-head",
  ): Pick<ParameterTable, "rows" | "columns" | "values"> {
    const longest = Math.min(LONGEST_SHOWN_JUMP, Math.max(1, ...pairs.map(({ target }) => target.length)));
    const jumps = range(kind === "head" ? 1 - longest : 1, longest);
    return {
      rows: [...rows.keys()],
      columns: jumps.map(signed),
      values: Array.from(rows.values(), (context) =>
        jumps.map((jump) => Math.exp(this.logWeight(context, jump))),
      ),
    };
  }

  /** The weights of all jumps up to this one, less a constant. */
  private sumTo(context: number, jump: number): number {
    const nearest = column(jump);
    const at = context * WIDTH + nearest;
    return this.sums[at] + (jump + MAX_JUMP - nearest) * this.weights[at];
  }
}
