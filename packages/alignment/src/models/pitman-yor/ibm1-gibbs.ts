/**
 * Model 1 by collapsed Gibbs sampling (Mermer and Saraçlar 2011): t(· | source word) ~ Dirichlet(α) is
 * integrated out, and p(a_j = i | all other links) ∝ (n(source_i, target_j) + α) / (n(source_i) + V α).
 */
import type { PairView } from "../../em/direction.js";
import { sampleSlot } from "../../em/rows.js";
import { CollapsedSampler } from "./collapsed-sampler.js";

export class Ibm1Gibbs extends CollapsedSampler {
  /** The link counts are all its state. */
  protected addAlignment(): void {}

  protected resample(pair: PairView, alignment: Int32Array, position: number): number {
    const total = this.counts.predict(pair, position, this.weights, 0);
    alignment[position] = sampleSlot(
      this.weights,
      pair.source.length + 1,
      total * this.context.random.next(),
    );
    return this.weights[alignment[position]];
  }
}
