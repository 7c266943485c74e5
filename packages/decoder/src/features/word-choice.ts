import { SENTENCE_START } from "@phrasemill/corpus/portable";
import { findAffiliations, JointModelScorer, type NeuralJointModel } from "@phrasemill/feature-models";
import { IntList } from "@phrasemill/runtime/portable";
import type { Expansion } from "./expansion.js";
import {
  type ContextFeature,
  type FeatureLayout,
  positiveValue,
  type SentenceContext,
  type UnplacedOption,
} from "./feature-function.js";
import type { OptionStore } from "./option-store.js";

/** A history is the last two target units, and a choice is an affiliation and a unit, in 16 bits each. */
const UNIT_BITS = 16;
const UNIT_MASK = (1 << UNIT_BITS) - 1;
const CACHE_BITS = 11;
/** A cache entry is a history, a choice and its score. */
const ENTRY_CELLS = 3;

/** How much likelier the context makes each target word than its source word alone does; see NeuralJointModel. */
export class WordChoice implements ContextFeature {
  readonly isCheap = false;
  private readonly value: number;
  /** Where the option's number of words lies, followed by their choices. */
  private readonly data: number;
  private readonly state: number;
  private readonly affiliations = new IntList();
  private readonly scorer: JointModelScorer;
  private readonly cache = new Int32Array(ENTRY_CELLS << CACHE_BITS);
  private readonly cachedScores = new Float32Array(this.cache.buffer);

  constructor(layout: FeatureLayout, name: string, model: NeuralJointModel) {
    this.scorer = new JointModelScorer(model);
    this.value = layout.addValues(positiveValue(name, 0.8));
    this.data = layout.addOptionData(1);
    this.state = layout.addState(1);
  }

  prepare({ pair }: UnplacedOption, store: OptionStore, option: number): void {
    const { length, items } = pair.target;
    findAffiliations(pair.links.items, length, this.affiliations, pair.links.length);
    const choices = store.allocate(1 + length);
    store.ints[option + this.data] = choices;
    store.ints[choices] = length;
    for (let at = 0; at < length; at++) {
      const unit = this.scorer.targetUnit(items[at]);
      store.ints[choices + 1 + at] = (this.affiliations.items[at] << UNIT_BITS) | unit;
    }
  }

  begin({ ids: source }: SentenceContext): void {
    this.cache.fill(-1);
    this.scorer.begin(source);
  }

  start(states: Int32Array, at: number): void {
    states[at + this.state] = (SENTENCE_START << UNIT_BITS) | SENTENCE_START;
  }

  extend(expansion: Expansion): void {
    const { cache, cachedScores } = this;
    const { ints } = expansion.store;
    const choices = ints[expansion.option + this.data];
    let history = expansion.states[expansion.from + this.state];
    let score = 0;
    for (let at = choices + 1; at <= choices + ints[choices]; at++) {
      const choice = ints[at] + (expansion.start << UNIT_BITS);
      const entry =
        (Math.imul(history + Math.imul(choice, 0x2c1b3c6d), 0x9e3779b1) >>> (32 - CACHE_BITS)) * ENTRY_CELLS;
      if (cache[entry] !== history || cache[entry + 1] !== choice) {
        cache[entry] = history;
        cache[entry + 1] = choice;
        cachedScores[entry + 2] = this.scorer.score(
          choice >> UNIT_BITS,
          history >>> UNIT_BITS,
          history & UNIT_MASK,
          choice & UNIT_MASK,
        );
      }
      score += cachedScores[entry + 2];
      history = (history << UNIT_BITS) | (choice & UNIT_MASK);
    }
    expansion.states[expansion.to + this.state] = history;
    expansion.add(this.value, score);
  }
}
