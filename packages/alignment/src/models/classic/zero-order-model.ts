import { withCapacity } from "@phrasemill/runtime/portable";
import type { AlignmentModel, ModelContext } from "../../em/alignment-model.js";
import type { PairView } from "../../em/direction.js";
import { argmaxSlot, normalizeRow } from "../../em/rows.js";

/** A zero-order model (Och and Ney 2003): each target word's link is independent of the others'. */
export abstract class ZeroOrderModel implements AlignmentModel {
  readonly linksAreIndependent = true;
  private weights: Float64Array = new Float64Array(0);

  constructor(protected readonly context: ModelContext) {}

  /** Writes p(link, target word | source), laid out like `pair.cells`. */
  protected abstract jointProbabilities(pair: PairView, out: Float64Array): void;
  /** Adds a pair's link posteriors to the iteration's counts. */
  protected abstract count(pair: PairView, posteriors: Float64Array): void;
  abstract maximize(): void;

  /** E-step: a target word's joint probabilities, normalised, are its link posteriors. */
  expect(pair: PairView): number {
    const weights = this.weightsOf(pair);
    const slots = pair.source.length + 1;
    let logLikelihood = 0;
    for (let row = 0; row < slots * pair.target.length; row += slots) {
      if (this.context.hardEm) {
        const best = row + argmaxSlot(weights, row, slots);
        weights.fill(0, row, best).fill(0, best + 1, row + slots);
      }
      logLikelihood += Math.log(normalizeRow(weights, row, slots));
    }
    this.count(pair, weights);
    return logLikelihood;
  }

  align(pair: PairView, out: Int32Array): void {
    const weights = this.weightsOf(pair);
    const slots = pair.source.length + 1;
    for (let position = 0; position < pair.target.length; position++) {
      out[position] = argmaxSlot(weights, position * slots, slots) - 1;
    }
  }

  posteriors(pair: PairView, out: Float64Array): void {
    const slots = pair.source.length + 1;
    this.jointProbabilities(pair, out);
    for (let row = 0; row < slots * pair.target.length; row += slots) normalizeRow(out, row, slots);
  }

  private weightsOf(pair: PairView): Float64Array {
    this.weights = withCapacity(this.weights, (pair.source.length + 1) * pair.target.length);
    this.jointProbabilities(pair, this.weights);
    return this.weights;
  }
}
