import { withCapacity } from "@phrasemill/runtime/portable";

/**
 * A hypothesis is the place of its record in `cells`. The fields from GAP on, which end with the features'
 * state, decide all that can follow: hypotheses that agree in them are recombined.
 */
export const PREVIOUS = 0;
export const OPTION = 1;
export const START = 2;
/** The next arc: one of the worse hypotheses recombined with this one, which n-best lists draw on. */
export const NEXT_ARC = 3;
/** The next best hypothesis of the same stack, coverage and END. */
export const NEXT_IN_GROUP = 4;
export const GAP = 5;
export const MASK = 6;
export const END = 7;
export const STATE = 8;
export const NO_HYPOTHESIS = -1;

/** The arena of one sentence's hypotheses. */
export class Hypotheses {
  /** Cells in a record: even, so that half a hypothesis's place indexes `scores`. */
  readonly stride: number;
  cells: Int32Array = new Int32Array(0);
  /** The score at half the place, and after it the score with the future cost. */
  scores: Float64Array = new Float64Array(0);
  /** The place of the next record, which also serves as scratch space. */
  top = 0;

  constructor(readonly stateSize: number) {
    this.stride = STATE + stateSize + (stateSize & 1);
  }

  /** Makes room for `count` more records, after which `cells` and `scores` may be new arrays. */
  reserve(count: number): void {
    this.cells = withCapacity(this.cells, this.top + count * this.stride);
    this.scores = withCapacity(this.scores, this.cells.length >> 1);
  }

  score(hypothesis: number): number {
    return this.scores[hypothesis >> 1];
  }

  /** With the future cost, which makes hypotheses of one stack comparable. */
  totalScore(hypothesis: number): number {
    return this.scores[(hypothesis >> 1) + 1];
  }

  setScores(hypothesis: number, score: number, futureCost: number): void {
    this.scores[hypothesis >> 1] = score;
    this.scores[(hypothesis >> 1) + 1] = score + futureCost;
  }
}
