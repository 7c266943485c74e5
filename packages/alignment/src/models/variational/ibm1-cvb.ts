/**
 * Model 1 by collapsed variational Bayes in its zero-order form (Asuncion et al. 2009). The translation table
 * is integrated out, and each word in turn gets q(a_j = i) ∝ (n(source_i, target_j) + α) / (n(source_i) + V α),
 * where n are the expected counts of all other words.
 */
import { withCapacity } from "@phrasemill/runtime/portable";
import type { AlignmentModel, ModelContext, Sweep } from "../../em/alignment-model.js";
import type { PairView } from "../../em/direction.js";
import { normalizeRow } from "../../em/rows.js";
import { VariationalPosteriors } from "./variational-posteriors.js";

export const IBM1_CVB_PRIOR = 0.001;

export class Ibm1Cvb implements AlignmentModel {
  private readonly linkPosteriors: VariationalPosteriors;
  private weights: Float64Array = new Float64Array(0);

  constructor(private readonly context: ModelContext) {
    this.linkPosteriors = new VariationalPosteriors(context, IBM1_CVB_PRIOR);
  }

  start(sweep: Sweep): Promise<void> {
    return this.linkPosteriors.start(sweep);
  }

  /** E-step: updates each word's posterior in turn, and the counts with it. */
  expect(pair: PairView): number {
    const { linkPosteriors } = this;
    const slots = pair.source.length + 1;
    this.weights = withCapacity(this.weights, slots * pair.target.length);
    let logLikelihood = 0;
    for (let position = 0; position < pair.target.length; position++) {
      linkPosteriors.removeCounts(pair, position);
      linkPosteriors.counts.predict(pair, position, this.weights, position * slots);
      logLikelihood += Math.log(normalizeRow(this.weights, position * slots, slots) / slots);
      linkPosteriors.addCounts(pair, position, this.weights);
    }
    return logLikelihood;
  }

  /** There is no M-step: the parameters are integrated out. */
  maximize(): void {}

  finish(): void {
    this.linkPosteriors.counts.writeTo(this.context.table);
  }

  align(pair: PairView, out: Int32Array): void {
    this.linkPosteriors.align(pair, out);
  }

  posteriors(pair: PairView, out: Float64Array): void {
    this.linkPosteriors.read(pair, out);
  }
}
