import { IntList, PairIndex, withCapacity } from "@phrasemill/runtime/portable";
import { normalizeRow } from "../../em/rows.js";

/** Distributions over positions, in blocks of rows that are made, uniform, when first asked for. */
export class PositionTable {
  /** Both are replaced when a block is made. */
  probabilities: Float64Array = new Float64Array(0);
  counts: Float64Array = new Float64Array(0);
  private readonly blocks = new PairIndex();
  private readonly starts = new IntList();
  private size = 0;

  /** The first `impossible` positions of every row have the probability 0. */
  constructor(private readonly impossible: number = 0) {}

  /** Where the block starts that has this key and `rows` rows of `width` positions each. */
  block(key: number, rows: number, width: number): number {
    const block = this.blocks.add(key, width);
    if (block === this.starts.length) {
      const start = this.size;
      this.starts.push(start);
      this.size += rows * width;
      this.counts = withCapacity(this.counts, this.size);
      this.probabilities = withCapacity(this.probabilities, this.size);
      for (let row = start; row < this.size; row += width)
        this.probabilities.fill(1 / (width - this.impossible), row + this.impossible, row + width);
    }
    return this.starts.items[block];
  }

  /** Turns each row's counts, with `prior` more spread evenly over it, into probabilities; clears them. */
  normalize(prior: number): void {
    const { probabilities, counts, starts } = this;
    for (let block = 0; block < starts.length; block++) {
      const width = this.blocks.second(block);
      const end = block + 1 < starts.length ? starts.items[block + 1] : this.size;
      for (let at = starts.items[block]; at < end; at++) probabilities[at] = counts[at] + prior / width;
      for (let row = starts.items[block]; row < end; row += width) {
        if (this.impossible > 0) probabilities.fill(0, row, row + this.impossible);
        normalizeRow(probabilities, row, width);
      }
    }
    counts.fill(0);
  }
}
