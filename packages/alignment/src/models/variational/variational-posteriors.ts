import { withCapacity } from "@phrasemill/runtime";
import type { ModelContext, Sweep } from "../../em/alignment-model.js";
import type { PairView } from "../../em/direction.js";
import { LinkCounts } from "../../em/link-counts.js";
import { heaviestSlot, normalizeRow } from "../../em/rows.js";

/** Shares are whole multiples of 2⁻¹⁵, so that taking one out of the counts undoes putting it in exactly. */
const WHOLE = 2 ** 15;

/** Every link's posterior, at two bytes each, and their sums by word pair: the state of collapsed VB. */
export class SoftLinks {
  readonly counts: LinkCounts;
  private readonly starts: Float64Array;
  private shares: Uint16Array = new Uint16Array(0);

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
    this.shares = new Uint16Array(size);
    let posteriors: Float64Array = new Float64Array(0);
    await sweep((pair) => {
      const slots = pair.source.length + 1;
      posteriors = withCapacity(posteriors, slots * pair.target.length);
      if (previous?.posteriors) previous.posteriors(pair, posteriors);
      else
        for (let at = 0; at < slots * pair.target.length; at++)
          posteriors[at] = table.probabilities[pair.cells[at]];
      for (let position = 0; position < pair.target.length; position++) {
        normalizeRow(posteriors, position * slots, slots);
        this.put(pair, position, posteriors);
      }
    });
  }

  /** Takes a target word's links out of the counts. */
  withdraw(pair: PairView, position: number): void {
    const { shares, counts } = this;
    const slots = pair.source.length + 1;
    const row = this.starts[pair.number] + position * slots;
    for (let slot = 0; slot < slots; slot++) {
      if (shares[row + slot] > 0) counts.add(pair, position, slot, -shares[row + slot] / WHOLE);
    }
  }

  /** Gives a withdrawn word its row of `posteriors`, which are laid out like `pair.cells`. */
  put(pair: PairView, position: number, posteriors: Float64Array): void {
    const { shares, counts } = this;
    const slots = pair.source.length + 1;
    const row = this.starts[pair.number] + position * slots;
    for (let slot = 0; slot < slots; slot++) {
      const share = (posteriors[position * slots + slot] * WHOLE + 0.5) | 0;
      shares[row + slot] = share;
      if (share > 0) counts.add(pair, position, slot, share / WHOLE);
    }
  }

  /** Writes each target word's likeliest source position, or −1 for NULL. */
  align({ number, source, target }: PairView, out: Int32Array): void {
    const slots = source.length + 1;
    for (let position = 0; position < target.length; position++) {
      out[position] = heaviestSlot(this.shares, this.starts[number] + position * slots, slots) - 1;
    }
  }

  /** Writes the pair's stored posteriors. */
  read({ number, source, target }: PairView, out: Float64Array): void {
    const start = this.starts[number];
    for (let at = 0; at < (source.length + 1) * target.length; at++)
      out[at] = this.shares[start + at] / WHOLE;
  }
}
