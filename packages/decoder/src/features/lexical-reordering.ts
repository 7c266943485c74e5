import {
  DISCONTINUOUS_LEFT,
  DISCONTINUOUS_RIGHT,
  MONOTONE,
  orientationNames,
  type ReorderingLayout,
  SWAP,
} from "@phrasemill/phrase-table/portable";
import { hashPair } from "@phrasemill/runtime/portable";
import { type Expansion, NO_OPTION } from "./expansion.js";
import {
  type ContextFeature,
  type FeatureLayout,
  positiveValue,
  type UnplacedOption,
} from "./feature-function.js";
import type { OptionStore } from "./option-store.js";

/** With few examples of each phrase, it is safer to keep the source's order. */
const SPARSE_WEIGHTS: Readonly<Record<string, number>> = {
  "previous-monotone": 1.3,
  "next-monotone": 1.3,
  "next-jump-left": 0.6,
  "next-jump-right": 0.5,
};

/** log p(orientation | phrase pair), towards the previous phrase and towards the next. */
export class LexicalReordering implements ContextFeature {
  readonly isCheap = true;
  private readonly orientations: number;
  private readonly hierarchical: boolean;
  private readonly first: number;
  /** The pair's log-probabilities, then a hash of those towards the next phrase. */
  private readonly data: number;
  /** The last phrase's start, and that hash. */
  private readonly state: number;

  constructor(layout: FeatureLayout, reordering: ReorderingLayout) {
    this.orientations = reordering.orientations;
    this.hierarchical = reordering.hierarchical;
    this.first = layout.addValues(
      ...orientationNames(reordering).map((name) => positiveValue(name, 0.9, SPARSE_WEIGHTS[name])),
    );
    this.data = layout.addOptionData(2 * this.orientations + 1);
    this.state = layout.addState(2);
  }

  prepare({ pair }: UnplacedOption, store: OptionStore, option: number): void {
    const at = option + this.data;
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

  extend(expansion: Expansion): void {
    const { states } = expansion;
    const { ints, floats } = expansion.store;
    const { orientations } = this;
    const orientation = Math.min(
      this.orientationOf(expansion, states[expansion.from + this.state]),
      orientations - 1,
    );
    expansion.add(this.first + orientation, floats[expansion.option + this.data + orientation]);
    if (expansion.previousOption !== NO_OPTION) {
      const towardsNext = orientations + orientation;
      expansion.add(this.first + towardsNext, floats[expansion.previousOption + this.data + towardsNext]);
    }
    // With no gap to its left, nothing can swap with this phrase, and its start no longer matters.
    states[expansion.to + this.state] = expansion.newGap < expansion.start ? expansion.start : 0;
    states[expansion.to + this.state + 1] = ints[expansion.option + this.data + 2 * orientations];
  }

  private orientationOf(expansion: Expansion, previousStart: number): number {
    const { start, end, previousEnd } = expansion;
    if (start >= previousEnd) {
      return start === previousEnd || (this.hierarchical && expansion.wasCovered(previousEnd, start))
        ? MONOTONE
        : DISCONTINUOUS_RIGHT;
    }
    return end === previousStart || (this.hierarchical && expansion.wasCovered(end, previousStart))
      ? SWAP
      : DISCONTINUOUS_LEFT;
  }
}
