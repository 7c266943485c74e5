import { withCapacity } from "@phrasemill/runtime/portable";
import type { ModelContext, Sweep } from "../../em/alignment-model.js";
import type { PairView } from "../../em/direction.js";
import { LinkCounts } from "../../em/link-counts.js";
import { argmaxSlot, normalizeRow } from "../../em/rows.js";

/** Posteriors are whole multiples of 2⁻¹⁵, so that taking one out of the counts undoes putting it in exactly. */
const FIXED_POINT_ONE = 2 ** 15;

/** Every link's posterior, at two bytes each, and their sums by word pair: the state of collapsed VB. */
export class VariationalPosteriors {
  readonly counts: LinkCounts;
  private readonly starts: Float64Array;
  private fixedPoints: Uint16Array = new Uint16Array(0);

  constructor(
    private readonly context: ModelContext,
    prior: number,
  ) {
    this.counts = new LinkCounts(context.direction, prior);
    this.starts = new Float64Array(context.direction.pairCount);
  }

  /** Starts from the previous model's posteriors, or else from the table's. */
  async start(sweep: Sweep): Promise<void> {
    const { previous, table } = this.context;
    let size = 0;
    await sweep(({ number, source, target }) => {
      this.starts[number] = size;
      size += (source.length + 1) * target.length;
    });
    this.fixedPoints = new Uint16Array(size);
    let posteriors: Float64Array = new Float64Array(0);
    await sweep((pair) => {
      const slots = pair.source.length + 1;
      posteriors = withCapacity(posteriors, slots * pair.target.length);
      if (previous) previous.posteriors(pair, posteriors);
      else
        for (let at = 0; at < slots * pair.target.length; at++)
          posteriors[at] = table.probabilities[pair.cells[at]];
      for (let position = 0; position < pair.target.length; position++) {
        normalizeRow(posteriors, position * slots, slots);
        this.addCounts(pair, position, posteriors);
      }
    });
  }

  /** Takes a target word's links out of the counts. */
  removeCounts(pair: PairView, position: number): void {
    const { fixedPoints, counts } = this;
    const slots = pair.source.length + 1;
    const row = this.starts[pair.number] + position * slots;
    for (let slot = 0; slot < slots; slot++) {
      if (fixedPoints[row + slot] > 0)
        counts.add(pair, position, slot, -fixedPoints[row + slot] / FIXED_POINT_ONE);
    }
  }

  /** Stores and counts a word's row of `posteriors`, laid out like `pair.cells`, after `removeCounts`. */
  addCounts(pair: PairView, position: number, posteriors: Float64Array): void {
    const { fixedPoints, counts } = this;
    const slots = pair.source.length + 1;
    const row = this.starts[pair.number] + position * slots;
    for (let slot = 0; slot < slots; slot++) {
      const fixedPoint = (posteriors[position * slots + slot] * FIXED_POINT_ONE + 0.5) | 0;
      fixedPoints[row + slot] = fixedPoint;
      if (fixedPoint > 0) counts.add(pair, position, slot, fixedPoint / FIXED_POINT_ONE);
    }
  }

  /** Writes each target word's likeliest source position, or −1 for NULL. */
  align({ number, source, target }: PairView, out: Int32Array): void {
    const slots = source.length + 1;
    for (let position = 0; position < target.length; position++) {
      out[position] = argmaxSlot(this.fixedPoints, this.starts[number] + position * slots, slots) - 1;
    }
  }

  /** Writes the pair's stored posteriors. */
  read({ number, source, target }: PairView, out: Float64Array): void {
    const start = this.starts[number];
    for (let at = 0; at < (source.length + 1) * target.length; at++)
      out[at] = this.fixedPoints[start + at] / FIXED_POINT_ONE;
  }
}
