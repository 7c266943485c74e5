/**
 * Model 1 by collapsed Gibbs sampling (Mermer and Saraçlar 2011): t(· | source word) ~ Dirichlet(α) is
 * integrated out, and p(a_j = i | all other links) ∝ (n(source_i, target_j) + α) / (n(source_i) + V α).
 */
import type { PairView } from "../../em/direction.js";
import { slotAt } from "../../em/rows.js";
import { Sampler } from "./collapsed-sampler.js";

export class Ibm1Gibbs extends Sampler {
  /** The link counts are all its state. */
  protected admit(): void {}

  protected redraw(pair: PairView, slots: Int32Array, position: number): number {
    const total = this.counts.predict(pair, position, this.weights, 0);
    slots[position] = slotAt(this.weights, pair.source.length + 1, total * this.context.random.next());
    return this.weights[slots[position]];
  }
}
