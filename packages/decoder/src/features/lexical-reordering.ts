import {
  JUMP_LEFT,
  JUMP_RIGHT,
  MONOTONE,
  orientationNames,
  type ReorderingLayout,
  SWAP,
} from "@phrasemill/phrase-table";
import { hashPair } from "@phrasemill/runtime";
import type { ContextFeature, FeatureLayout, OptionView } from "../feature.js";
import type { OptionStore } from "../option-store.js";
import { NO_OPTION, type Step } from "../step.js";

/** log p(orientation | phrase pair), towards the previous phrase and towards the next. */
export class LexicalReordering implements ContextFeature {
  readonly isCheap = true;
  private readonly orientations: number;
  private readonly hierarchical: boolean;
  private readonly first: number;
  /** The pair's log-probabilities, then a hash of those towards the next phrase. */
  private readonly notes: number;
  /** The last phrase's start, and that hash. */
  private readonly state: number;

  constructor(layout: FeatureLayout, reordering: ReorderingLayout) {
    this.orientations = reordering.orientations;
    this.hierarchical = reordering.hierarchical;
    this.first = layout.addValues(...orientationNames(reordering));
    this.notes = layout.addNotes(2 * this.orientations + 1);
    this.state = layout.addState(2);
  }

  prepare({ pair }: OptionView, store: OptionStore, notes: number): void {
    const at = notes + this.notes;
    let hash = 0;
    for (let index = 0; index < 2 * this.orientations; index++) {
      store.floats[at + index] = pair.reordering[index];
      if (index >= this.orientations) hash = hashPair(hash, store.ints[at + index]);
    }
    store.ints[at + 2 * this.orientations] = hash;
  }

  start(states: Int32Array, at: number): void {
    states[at + this.state] = states[at + this.state + 1] = 0;
  }

  extend(step: Step): void {
    const { states } = step;
    const { ints, floats } = step.store;
    const { orientations } = this;
    const orientation = Math.min(this.orientationOf(step, states[step.from + this.state]), orientations - 1);
    step.add(this.first + orientation, floats[step.notes + this.notes + orientation]);
    if (step.previousNotes !== NO_OPTION) {
      const towardsNext = orientations + orientation;
      step.add(this.first + towardsNext, floats[step.previousNotes + this.notes + towardsNext]);
    }
    // With no gap to its left, nothing can swap with this phrase, and its start no longer matters.
    states[step.to + this.state] = step.newGap < step.start ? step.start : 0;
    states[step.to + this.state + 1] = ints[step.notes + this.notes + 2 * orientations];
  }

  private orientationOf(step: Step, previousStart: number): number {
    const { start, end, previousEnd } = step;
    if (start >= previousEnd) {
      return start === previousEnd || (this.hierarchical && step.wasCovered(previousEnd, start))
        ? MONOTONE
        : JUMP_RIGHT;
    }
    return end === previousStart || (this.hierarchical && step.wasCovered(end, previousStart))
      ? SWAP
      : JUMP_LEFT;
  }
}
