/**
 * Model 2 (Brown et al. 1993): with l source words and m target words,
 * p(target, a | source) = Π_j a(a_j | j, l, m) · t(target_j | source_{a_j}).
 */
import type { PairView } from "../../em/direction.js";
import { type ParameterTable, positionTables, type ShownPart } from "../../em/parameter-tables.js";
import { PositionTable } from "./position-table.js";
import { ZeroOrderModel } from "./zero-order-model.js";

/** Only enough to keep every position possible. */
const POSITION_PRIOR = 1e-9;

export class Ibm2 extends ZeroOrderModel {
  private readonly positions = new PositionTable(this.context.table.hasNull ? 0 : 1);

  /** M-step: t and a become relative frequencies. */
  maximize(): void {
    this.context.table.normalize();
    this.positions.normalize(POSITION_PRIOR);
  }

  parameterTables(shown: ShownPart): ParameterTable[] {
    return positionTables(shown, this.context.table.hasNull, (pair) => {
      const block = this.blockOf(pair);
      return this.positions.probabilities.subarray(block);
    });
  }

  protected jointProbabilities(pair: PairView, out: Float64Array): void {
    const { source, target, cells } = pair;
    const block = this.blockOf(pair);
    const positions = this.positions.probabilities;
    const translations = this.context.table.probabilities;
    for (let at = 0; at < (source.length + 1) * target.length; at++) {
      out[at] = positions[block + at] * translations[cells[at]];
    }
  }

  /** E-step: the expected counts of t and a. */
  protected count(pair: PairView, posteriors: Float64Array): void {
    const { source, target, cells } = pair;
    const block = this.blockOf(pair);
    const positions = this.positions.counts;
    const translations = this.context.table.counts;
    for (let at = 0; at < (source.length + 1) * target.length; at++) {
      positions[block + at] += posteriors[at];
      translations[cells[at]] += posteriors[at];
    }
  }

  private blockOf({ source, target }: PairView): number {
    return this.positions.block(target.length, target.length, source.length + 1);
  }
}
