import type { FeatureSet } from "../lexicon.js";
import type { FeatureWeights } from "./iterative-scaling.js";
import type { Selection } from "./select-features.js";

/** A cell's record: the weights of its three features, their counts, and zen's count under the model. */
export const TRANS = 0;
export const PREV = 1;
export const ZEN = 2;
export const COUNT = 3;
export const ZEN_EXPECTED = 6;
export const RECORD = 7;

/** A pass over the corpus waits mostly for memory, so all that it needs of a cell lies in one place. */
export class CellRecords {
  readonly values: Float64Array;

  constructor(private readonly selection: Selection) {
    this.values = new Float64Array(RECORD * selection.trans.ofCell.length);
  }

  /** Copies a set's weights in. */
  load(set: "trans" | "prev" | "zen"): void {
    const { values } = this;
    const { ofCell, table } = this.selection[set];
    const field = { trans: TRANS, prev: PREV, zen: ZEN }[set];
    for (let cell = 0; cell < ofCell.length; cell++)
      values[RECORD * cell + field] = table.weights[ofCell[cell]];
  }

  /** Moves the statistics out. */
  flush({ trans, prev, zen }: Record<FeatureSet, FeatureWeights>): void {
    const { values, selection } = this;
    for (let cell = 0, at = 0; at < values.length; cell++, at += RECORD) {
      trans.counts[selection.trans.ofCell[cell]] = values[at + COUNT + TRANS];
      prev.counts[selection.prev.ofCell[cell]] = values[at + COUNT + PREV];
      zen.counts[selection.zen.ofCell[cell]] = values[at + COUNT + ZEN];
      zen.unitExpectations[selection.zen.ofCell[cell]] = values[at + ZEN_EXPECTED] / values[at + ZEN];
      for (let field = COUNT; field < RECORD; field++) values[at + field] = 0;
    }
  }
}
