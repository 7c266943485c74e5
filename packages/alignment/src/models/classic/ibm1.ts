/**
 * Model 1 (Brown et al. 1993): every source position, and NULL, is equally likely, so
 * p(link j→i) = t(target_j | source_i) / Σ_k t(target_j | source_k).
 */

import type { AlignmentModel, ModelContext } from "../../em/alignment-model.js";
import type { PairView } from "../../em/direction.js";

export class Ibm1 implements AlignmentModel {
  readonly linksAreIndependent = true;
  /** While the table is still uniform, the best link would be an arbitrary one. */
  postponesHardEm: boolean;

  constructor(protected readonly context: ModelContext) {
    this.postponesHardEm = !context.table.isGiven;
  }

  /** E-step: each link is counted by its posterior. */
  expect({ source, target, cells }: PairView): number {
    const { probabilities, counts, hasNull } = this.context.table;
    const slots = source.length + 1;
    let logLikelihood = -target.length * Math.log(hasNull ? slots : source.length);
    for (let row = 0; row < target.length * slots; row += slots) {
      const total = this.rowTotal(cells, row, slots);
      logLikelihood += Math.log(total);
      if (this.context.hardEm && !this.postponesHardEm)
        counts[cells[row + this.bestSlot(cells, row, slots)]]++;
      else {
        const scale = 1 / total;
        for (let slot = row; slot < row + slots; slot++) {
          counts[cells[slot]] += probabilities[cells[slot]] * scale;
        }
      }
    }
    return logLikelihood;
  }

  /** M-step: t(target | source) = count(source, target) / count(source). */
  maximize(): void {
    this.updateTable();
    this.postponesHardEm = false;
  }

  align({ source, target, cells }: PairView, out: Int32Array): void {
    const slots = source.length + 1;
    for (let position = 0; position < target.length; position++) {
      out[position] = this.bestSlot(cells, position * slots, slots) - 1;
    }
  }

  posteriors({ source, target, cells }: PairView, out: Float64Array): void {
    const { probabilities } = this.context.table;
    const slots = source.length + 1;
    for (let row = 0; row < target.length * slots; row += slots) {
      const total = this.rowTotal(cells, row, slots);
      for (let slot = row; slot < row + slots; slot++) out[slot] = probabilities[cells[slot]] / total;
    }
  }

  protected updateTable(): void {
    this.context.table.normalize();
  }

  private rowTotal(cells: Int32Array, row: number, slots: number): number {
    const { probabilities } = this.context.table;
    let total = 0;
    for (let slot = row; slot < row + slots; slot++) total += probabilities[cells[slot]];
    return total;
  }

  private bestSlot(cells: Int32Array, row: number, slots: number): number {
    const { probabilities } = this.context.table;
    let best = 0;
    for (let slot = best + 1; slot < slots; slot++) {
      if (probabilities[cells[row + slot]] > probabilities[cells[row + best]]) best = slot;
    }
    return best;
  }
}
