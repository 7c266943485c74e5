import { isCovered } from "../coverage.js";
import type { OptionStore } from "./option-store.js";

/** Sums weighted feature values, and on request keeps the values apart too. */
export class ScoreBreakdown {
  score = 0;
  values: Float64Array | undefined = undefined;

  constructor(readonly weights: Float64Array) {}

  add(feature: number, value: number): void {
    this.score += this.weights[feature] * value;
    if (this.values !== undefined) this.values[feature] += value;
  }
}

export const NO_OPTION = -1;

/** Hypothesis expansion: one option appended to one hypothesis. Search fills the same object every time. */
export class Expansion extends ScoreBreakdown {
  /** What features add to the future cost: weighted costs that are now unavoidable. It only guides pruning. */
  futureCost = 0;
  /** Where the option and the one before it (or NO_OPTION) lie in `store`. */
  option = 0;
  previousOption = 0;
  /** The source words translated; `end` is one past the last. */
  start = 0;
  end = 0;
  previousEnd = 0;
  /** The coverage before the expansion and after it; see coverage.ts. */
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

  /** Whether all words from `start` up to `end` were translated before this expansion. */
  wasCovered(start: number, end: number): boolean {
    return isCovered(this.oldGap, this.oldMask, start, end);
  }
}
