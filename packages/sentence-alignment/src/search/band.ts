import type { Box } from "../links.js";
import { runningTotals } from "../side.js";

/**
 * The part of the table that is searched. Cell (row, column) stands for having aligned the source sentences before
 * `row` with the target sentences before `column`. Each row has the columns from `first` to `last`, and neither ever falls.
 */
export class Band {
  readonly size: number;
  private readonly firsts: Int32Array;
  private readonly lasts: Int32Array;
  private readonly starts: Int32Array;

  /** Covers `parts`, which lead from one corner of `box` to the other, and `margin` cells around them. */
  constructor(
    readonly box: Box,
    parts: Iterable<Box>,
    margin: number,
  ) {
    const rows = box.sourceEnd - box.sourceStart + 1;
    const firsts = new Int32Array(rows).fill(box.targetEnd);
    const lasts = new Int32Array(rows).fill(box.targetStart);
    for (const part of parts) {
      for (let row = part.sourceStart - box.sourceStart; row <= part.sourceEnd - box.sourceStart; row++) {
        firsts[row] = Math.min(firsts[row], part.targetStart);
        lasts[row] = Math.max(lasts[row], part.targetEnd);
      }
    }
    for (let row = 1; row < rows; row++) lasts[row] = Math.max(lasts[row], lasts[row - 1]);
    for (let row = rows - 2; row >= 0; row--) firsts[row] = Math.min(firsts[row], firsts[row + 1]);
    this.firsts = firsts.map((first, row) =>
      Math.max(box.targetStart, Math.min(first - margin, firsts[Math.max(0, row - margin)])),
    );
    this.lasts = lasts.map((last, row) =>
      Math.min(box.targetEnd, Math.max(last + margin, lasts[Math.min(rows - 1, row + margin)])),
    );
    this.starts = runningTotals(this.lasts.map((last, row) => last - this.firsts[row] + 1));
    this.size = this.starts[rows];
  }

  first(row: number): number {
    return this.firsts[row - this.box.sourceStart];
  }

  last(row: number): number {
    return this.lasts[row - this.box.sourceStart];
  }

  /** The cell's number, or −1 if it is outside. */
  cell(row: number, column: number): number {
    const index = row - this.box.sourceStart;
    if (index < 0 || index >= this.firsts.length || column < this.firsts[index] || column > this.lasts[index])
      return -1;
    return this.starts[index] + column - this.firsts[index];
  }
}
