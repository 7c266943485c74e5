import type { CounterpartModel } from "@phrasemill/feature-models";
import type { Expansion } from "./expansion.js";
import {
  type ContextFeature,
  type FeatureLayout,
  positiveValue,
  type SentenceContext,
  type UnplacedOption,
} from "./feature-function.js";
import type { OptionStore } from "./option-store.js";

/** The state has a bit for each. */
const MOST_WORDS = 31;

/**
 * ln p(no counterpart | word), summed over the source words that nearly always have one and here have none in
 * the whole translation. It is paid when the word is covered, and paid back if a later phrase brings one.
 */
export class WordOmission implements ContextFeature {
  readonly isCheap = false;
  private readonly value: number;
  /** Where the option's number of words lies, followed by them. */
  private readonly data: number;
  /** The watched words that have a counterpart so far. */
  private readonly state: number;
  /** The sentence's watched words: their positions and costs, and their bits by position and by counterpart. */
  private readonly positions: number[] = [];
  private readonly costs = new Float64Array(MOST_WORDS);
  private bitAt: Int32Array = new Int32Array(0);
  private readonly bitsOf: Int32Array;
  private source: Int32Array = new Int32Array(0);

  constructor(
    layout: FeatureLayout,
    name: string,
    private readonly model: CounterpartModel,
  ) {
    this.value = layout.addValues(positiveValue(name, 0.7));
    this.data = layout.addOptionData(1);
    this.state = layout.addState(1);
    this.bitsOf = new Int32Array(model.targetVocabularySize);
  }

  prepare({ pair }: UnplacedOption, store: OptionStore, option: number): void {
    const words = store.allocate(1 + pair.target.length);
    store.ints[option + this.data] = words;
    store.ints[words] = pair.target.length;
    for (let at = 0; at < pair.target.length; at++) {
      store.ints[words + 1 + at] = pair.target.items[at] < this.bitsOf.length ? pair.target.items[at] : 0;
    }
  }

  begin({ ids: source }: SentenceContext): void {
    const { offsets, counterparts, costs } = this.model;
    const { positions, bitsOf } = this;
    for (const position of positions) {
      const word = this.source[position];
      for (let at = offsets[word]; at < offsets[word + 1]; at++) bitsOf[counterparts[at]] = 0;
    }
    positions.length = 0;
    this.source = source;
    this.bitAt = new Int32Array(source.length);
    for (const [position, word] of source.entries()) {
      if (!(costs[word] > 0) || positions.length === MOST_WORDS) continue;
      this.costs[positions.length] = costs[word];
      this.bitAt[position] = 1 << positions.length;
      for (let at = offsets[word]; at < offsets[word + 1]; at++)
        bitsOf[counterparts[at]] |= this.bitAt[position];
      positions.push(position);
    }
  }

  start(states: Int32Array, at: number): void {
    states[at + this.state] = 0;
  }

  extend(expansion: Expansion): void {
    const { ints } = expansion.store;
    const words = ints[expansion.option + this.data];
    const before = expansion.states[expansion.from + this.state];
    let after = before;
    for (let at = words + 1; at <= words + ints[words]; at++) after |= this.bitsOf[ints[at]];
    expansion.states[expansion.to + this.state] = after;
    let covered = 0;
    for (let position = expansion.start; position < expansion.end; position++)
      covered |= this.bitAt[position];
    for (let rest = (covered & ~after) | (after & ~before & ~covered); rest !== 0; rest &= rest - 1) {
      const bit = 31 - Math.clz32(rest & -rest);
      const position = this.positions[bit];
      if (covered & (1 << bit)) expansion.add(this.value, -this.costs[bit]);
      else if (expansion.wasCovered(position, position + 1)) expansion.add(this.value, this.costs[bit]);
    }
  }
}
