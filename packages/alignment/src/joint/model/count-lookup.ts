import { DamagedData } from "@phrasemill/runtime/portable";
import { type CountTable, filterBit, keyHash } from "./count-table.js";
import type { SentenceStatistics } from "./sentence-statistics.js";

/** A cell is a source position above a target position, in this many bits each. */
export const CELL_BITS = 16;
export const CELL_MASK: number = (1 << CELL_BITS) - 1;

/**
 * Finds which of a sentence pair's pairs of words have a count. Those that pass the filter are probed once, then the undecided
 * ones again, and so on. No branch depends on what a probe finds, so the processor waits for many at a time.
 */
export class CountLookup {
  /** The cells found, and where their counts lie in the table. */
  cells: Int32Array = new Int32Array(0);
  places: Int32Array = new Int32Array(0);
  private undecided: Int32Array = new Int32Array(0);

  /** Returns the number found. Stems are looked up only where one of the two words is rare. */
  find(table: CountTable, level: number, source: SentenceStatistics, target: SentenceStatistics): number {
    if (this.cells.length <= source.length * target.length) {
      this.cells = new Int32Array(2 * source.length * target.length + 1);
      this.places = new Int32Array(this.cells.length);
      this.undecided = new Int32Array(this.cells.length);
    }
    const { cells, places, undecided } = this;
    const { rowStarts, keys } = table;
    const sourceKeys = source.keys[level];
    const targetKeys = target.keys[level];
    let found = 0;
    let left = this.listCandidates(table, level, source, target);
    for (let probe = 0; left > 0; probe++) {
      if (probe > keys.length) throw new DamagedData("a row of the aligner's table has no free slot");
      const end = left;
      left = 0;
      for (let index = 0; index < end; index++) {
        const cell = undecided[index];
        const row = sourceKeys[cell >> CELL_BITS];
        const wanted = targetKeys[cell & CELL_MASK];
        const rowStart = rowStarts[row];
        const slot = (rowStart + ((keyHash(wanted) + probe) & (rowStarts[row + 1] - rowStart - 1))) << 1;
        const isOccupied = isNonZero(keys[slot]);
        const isOther = isNonZero(keys[slot] ^ wanted);
        cells[found] = undecided[left] = cell;
        places[found] = slot + 1;
        found += isOccupied & (isOther ^ 1);
        left += isOccupied & isOther;
      }
    }
    return found;
  }

  /** Lists as undecided the cells that pass the filter. */
  private listCandidates(
    { rowStarts, filter }: CountTable,
    level: number,
    source: SentenceStatistics,
    target: SentenceStatistics,
  ): number {
    const { undecided } = this;
    const { length, rare, rareCount } = target;
    const targetKeys = target.keys[level];
    let count = 0;
    for (let from = 0; from < source.length; from++) {
      const rowStart = rowStarts[source.keys[level][from]];
      const mask = rowStarts[source.keys[level][from] + 1] - rowStart - 1;
      if (mask === 0) continue;
      const takesAll = level === 0 || source.countWeights[level][from] > 0;
      for (let index = 0, end = takesAll ? length : rareCount; index < end; index++) {
        const to = takesAll ? index : rare[index];
        undecided[count] = (from << CELL_BITS) | to;
        const hash = keyHash(targetKeys[to]);
        count += (filter[rowStart + (hash & mask)] >> filterBit(hash)) & 1;
      }
    }
    return count;
  }
}

/** 1 or 0, by arithmetic: a comparison may be compiled to a branch. */
function isNonZero(value: number): number {
  return (value | (0 - value)) >>> 31;
}
