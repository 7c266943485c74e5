/**
 * The HMM by collapsed variational Bayes (Wang and Blunsom 2013). Translations and jumps are integrated out
 * under Dirichlet priors, and each pair in turn runs forward-backward on the other pairs' expected counts n:
 * t = (n(source word, target word) + α) / (n(source word) + V α), and s(d) ∝ n(d) + β.
 */

import type { ModelContext, Sweep } from "../../em/alignment-model.js";
import type { PairView } from "../../em/direction.js";
import { JUMP_BUCKETS, setTransitions } from "../classic/hmm/forward-backward.js";
import { Hmm, NULL_PROBABILITY } from "../classic/hmm/hmm.js";
import { VariationalPosteriors } from "./variational-posteriors.js";

const HMM_CVB_PRIOR = 0.001;

export class HmmCvb extends Hmm {
  private readonly linkPosteriors: VariationalPosteriors;
  /** Each pair's part of `jumpWeights`, whose starting values are the prior β. */
  private readonly pairJumps: Float32Array;

  constructor(context: ModelContext) {
    super(context);
    this.linkPosteriors = new VariationalPosteriors(context, HMM_CVB_PRIOR);
    this.pairJumps = new Float32Array(context.direction.pairCount * JUMP_BUCKETS);
  }

  start(sweep: Sweep): Promise<void> {
    return this.linkPosteriors.start(sweep);
  }

  /** E-step: takes the pair out of the counts, runs forward-backward, and adds the result. */
  override expect(pair: PairView): number {
    const { trellis, linkPosteriors, jumpWeights, pairJumps } = this;
    const jumps = pair.number * JUMP_BUCKETS;
    for (let bucket = 0; bucket < JUMP_BUCKETS; bucket++) jumpWeights[bucket] -= pairJumps[jumps + bucket];
    for (let position = 0; position < pair.target.length; position++)
      linkPosteriors.removeCounts(pair, position);
    this.prepare(pair);
    const logLikelihood = trellis.run();
    for (let position = 0; position < pair.target.length; position++)
      linkPosteriors.addCounts(pair, position, trellis.posteriors);
    for (let bucket = 0; bucket < JUMP_BUCKETS; bucket++) {
      let count = 0;
      for (let state = 0; state < trellis.states; state++)
        count += trellis.jumpCounts[state * JUMP_BUCKETS + bucket];
      pairJumps[jumps + bucket] = count;
      jumpWeights[bucket] += pairJumps[jumps + bucket];
    }
    return logLikelihood;
  }

  /** There is no M-step: the parameters are integrated out. */
  override maximize(): void {}

  finish(): void {
    this.linkPosteriors.counts.writeTo(this.context.table);
  }

  override align(pair: PairView, out: Int32Array): void {
    this.linkPosteriors.align(pair, out);
  }

  override posteriors(pair: PairView, out: Float64Array): void {
    this.linkPosteriors.read(pair, out);
  }

  protected override prepare(pair: PairView): void {
    const { trellis } = this;
    trellis.resize(pair.source.length, pair.target.length);
    for (let position = 0; position < trellis.targetLength; position++) {
      this.linkPosteriors.counts.predict(pair, position, trellis.emissions, position * trellis.states);
      trellis.emissions[position * trellis.states] *= NULL_PROBABILITY;
    }
    setTransitions(trellis, this.jumpWeights, 1 - NULL_PROBABILITY);
    trellis.finalWeights.fill(1, 0, trellis.states);
  }
}
