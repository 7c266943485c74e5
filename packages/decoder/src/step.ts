import { isCovered } from "./coverage.js";
import type { OptionStore } from "./option-store.js";

/** Sums weighted feature values, and on request keeps the values apart too. */
export class Tally {
  score = 0;
  values: Float64Array | undefined = undefined;

  constructor(readonly weights: Float64Array) {}

  add(feature: number, value: number): void {
    this.score += this.weights[feature] * value;
    if (this.values !== undefined) this.values[feature] += value;
  }
}

export const NO_OPTION = -1;

/** One option appended to one hypothesis. Search fills the same object for every step. */
export class Step extends Tally {
  /** A weighted guess at costs that the step makes unavoidable. It guides pruning, and is in no score. */
  outlook = 0;
  /** Where the notes of the option and of the one before it (or NO_OPTION) lie in `store`. */
  notes = 0;
  previousNotes = 0;
  /** The source words translated; `end` is one past the last. */
  start = 0;
  end = 0;
  previousEnd = 0;
  /** The coverage before the step and after it; see coverage.ts. */
  oldGap = 0;
  oldMask = 0;
  newGap = 0;
  newMask = 0;
  isLast = false;
  /** The old state starts at `states[from]`, and the new one at `states[to]`. */
  states: Int32Array = new Int32Array(0);
  from = 0;
  to = 0;

  constructor(
    weights: Float64Array,
    readonly store: OptionStore,
  ) {
    super(weights);
  }

  /** Whether all words from `start` up to `end` were translated before this step. */
  wasCovered(start: number, end: number): boolean {
    return isCovered(this.oldGap, this.oldMask, start, end);
  }
}
