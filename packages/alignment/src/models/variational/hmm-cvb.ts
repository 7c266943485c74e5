/**
 * The HMM by collapsed variational Bayes (Wang and Blunsom 2013). Translations and jumps are integrated out
 * under Dirichlet priors, and each pair in turn runs forward-backward on the other pairs' expected counts n:
 * t = (n(source word, target word) + α) / (n(source word) + V α), and s(d) ∝ n(d) + β.
 */

import type { ModelContext, Sweep } from "../../em/alignment-model.js";
import type { PairView } from "../../em/direction.js";
import { JUMP_BUCKETS, setSteps } from "../classic/hmm/forward-backward.js";
import { Hmm, NULL_PROBABILITY } from "../classic/hmm/hmm.js";
import { SoftLinks } from "./variational-posteriors.js";

const HMM_CVB_PRIOR = 0.001;

export class HmmCvb extends Hmm {
  private readonly links: SoftLinks;
  /** Each pair's part of `jumpWeights`, whose starting values are the prior β. */
  private readonly pairJumps: Float32Array;

  constructor(context: ModelContext) {
    super(context);
    this.links = new SoftLinks(context, HMM_CVB_PRIOR);
    this.pairJumps = new Float32Array(context.direction.pairCount * JUMP_BUCKETS);
  }

  start(sweep: Sweep): Promise<void> {
    return this.links.start(sweep);
  }

  override expect(pair: PairView): number {
    const { lattice, links, jumpWeights, pairJumps } = this;
    const jumps = pair.number * JUMP_BUCKETS;
    for (let bucket = 0; bucket < JUMP_BUCKETS; bucket++) jumpWeights[bucket] -= pairJumps[jumps + bucket];
    for (let position = 0; position < pair.target.length; position++) links.withdraw(pair, position);
    this.prepare(pair);
    const logLikelihood = lattice.run();
    for (let position = 0; position < pair.target.length; position++)
      links.put(pair, position, lattice.posteriors);
    for (let bucket = 0; bucket < JUMP_BUCKETS; bucket++) {
      let count = 0;
      for (let state = 0; state < lattice.states; state++)
        count += lattice.jumpCounts[state * JUMP_BUCKETS + bucket];
      pairJumps[jumps + bucket] = count;
      jumpWeights[bucket] += pairJumps[jumps + bucket];
    }
    return logLikelihood;
  }

  /** The counts are always up to date. */
  override maximize(): void {}

  finish(): void {
    this.links.counts.writeTo(this.context.table);
  }

  override align(pair: PairView, out: Int32Array): void {
    this.links.align(pair, out);
  }

  override posteriors(pair: PairView, out: Float64Array): void {
    this.links.read(pair, out);
  }

  protected override prepare(pair: PairView): void {
    const { lattice } = this;
    lattice.resize(pair.source.length, pair.target.length);
    for (let position = 0; position < lattice.targets; position++) {
      this.links.counts.predict(pair, position, lattice.emissions, position * lattice.states);
      lattice.emissions[position * lattice.states] *= NULL_PROBABILITY;
    }
    setSteps(lattice, this.jumpWeights, 1 - NULL_PROBABILITY);
    lattice.ends.fill(1, 0, lattice.states);
  }
}
