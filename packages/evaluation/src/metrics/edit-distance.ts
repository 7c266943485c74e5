/** To either side of the diagonal. */
const BEAM_WIDTH = 25;
const UNREACHABLE = 2 ** 30;

/** What the cheapest edit path says about each word. */
export interface EditTrace {
  hypothesisErrors: Uint8Array;
  referenceErrors: Uint8Array;
  /** For each count of reference words, how many hypothesis words the path has passed on reaching it. */
  alignment: Int32Array;
}

/**
 * Word-level Levenshtein distance to one reference, within a beam around the diagonal. Row i holds the costs of
 * the first i hypothesis words, for the columns from `firstColumn(i)` on; row 0 is not stored.
 */
export class BeamEditDistance {
  private readonly slope: number;
  private readonly beamWidth: number;
  private readonly width: number;
  private readonly costs: Int32Array;

  constructor(
    private readonly reference: readonly number[],
    private readonly hypothesisLength: number,
  ) {
    this.slope = reference.length / Math.max(hypothesisLength, 1);
    // A steep diagonal needs a wider beam for its rows to touch.
    this.beamWidth = this.slope > 2 * BEAM_WIDTH ? Math.ceil(this.slope / 2 + BEAM_WIDTH) : BEAM_WIDTH;
    this.width = Math.min(2 * this.beamWidth, reference.length + 1);
    this.costs = new Int32Array((hypothesisLength + 1) * this.width);
  }

  /** Fills the rows after `sharedWords`, which must be as they were, and returns the distance. */
  fill(hypothesis: readonly number[], sharedWords = 0): number {
    const { reference, costs } = this;
    for (let row = sharedWords + 1; row <= this.hypothesisLength; row++) {
      const first = this.firstColumn(row);
      const end = this.endColumn(row);
      const word = hypothesis[row - 1];
      let left = UNREACHABLE;
      let diagonal = this.cost(row - 1, first - 1);
      for (let column = first; column < end; column++) {
        const above = this.cost(row - 1, column);
        const substitution = column > 0 && word === reference[column - 1] ? 0 : 1;
        left = Math.min(diagonal + substitution, above + 1, left + 1, UNREACHABLE);
        costs[row * this.width + column - first] = left;
        diagonal = above;
      }
    }
    return this.cost(this.hypothesisLength, reference.length);
  }

  /** The distance of a hypothesis whose first `sharedWords` are those that `other` was filled with. */
  continueFrom(other: BeamEditDistance, hypothesis: readonly number[], sharedWords: number): number {
    const start = sharedWords * this.width;
    this.costs.set(other.costs.subarray(start, start + this.width), start);
    return this.fill(hypothesis, sharedWords);
  }

  /** Walks back from the end. Of equal steps it takes a match or substitution, then a dropped word. */
  trace(hypothesis: readonly number[]): EditTrace {
    const { reference } = this;
    const hypothesisErrors = new Uint8Array(hypothesis.length).fill(1);
    const referenceErrors = new Uint8Array(reference.length).fill(1);
    const alignment = new Int32Array(reference.length + 1);
    for (let row = hypothesis.length, column = reference.length; row > 0 && column > 0; ) {
      const cost = this.cost(row, column);
      const substitution = hypothesis[row - 1] === reference[column - 1] ? 0 : 1;
      if (this.cost(row - 1, column - 1) + substitution === cost) {
        alignment[column] = row;
        hypothesisErrors[--row] = substitution;
        referenceErrors[--column] = substitution;
      } else if (this.cost(row - 1, column) + 1 === cost) {
        row--;
      } else {
        alignment[column--] = row;
      }
    }
    return { hypothesisErrors, referenceErrors, alignment };
  }

  private firstColumn(row: number): number {
    return Math.max(0, Math.floor(row * this.slope) - this.beamWidth);
  }

  private endColumn(row: number): number {
    return Math.min(this.reference.length + 1, Math.floor(row * this.slope) + this.beamWidth);
  }

  private cost(row: number, column: number): number {
    const first = this.firstColumn(row);
    if (column < first) return UNREACHABLE;
    if (row === 0) return column;
    return column < this.endColumn(row) ? this.costs[row * this.width + column - first] : UNREACHABLE;
  }
}
