import { SENTENCE_END, SENTENCE_START, UNKNOWN_WORD } from "@phrasemill/corpus";
import {
  ANYWHERE,
  findAffiliations,
  LAST_WORD,
  type NeuralJointModel,
  OUTPUT,
  sourceRow,
  targetRow,
  WINDOW,
  WORD_BEFORE_LAST,
} from "@phrasemill/feature-models";
import { IntList, withCapacity } from "@phrasemill/runtime";
import type { OptionStore } from "../translation-options/option-store.js";
import type { Expansion } from "./expansion.js";
import type { ContextFeature, FeatureLayout, OptionView } from "./feature-function.js";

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
  /** By affiliation: the sum of its source rows. */
  private sourceSums: Float32Array = new Float32Array(0);
  private readonly cache = new Int32Array(ENTRY_CELLS << CACHE_BITS);
  private readonly cachedScores = new Float32Array(this.cache.buffer);

  constructor(
    layout: FeatureLayout,
    name: string,
    private readonly model: NeuralJointModel,
  ) {
    this.value = layout.addValues(name);
    this.data = layout.addOptionData(1);
    this.state = layout.addState(1);
  }

  prepare({ pair }: OptionView, store: OptionStore, option: number): void {
    const { length, items } = pair.target;
    findAffiliations(pair.links.view(), length, this.affiliations);
    const choices = store.allocate(1 + length);
    store.ints[option + this.data] = choices;
    store.ints[choices] = length;
    for (let at = 0; at < length; at++) {
      const unit = unitOf(this.model.targetUnits, items[at]);
      store.ints[choices + 1 + at] = (this.affiliations.items[at] << UNIT_BITS) | unit;
    }
  }

  begin(source: Int32Array): void {
    const { width, sourceUnits } = this.model;
    const { length } = source;
    this.cache.fill(-1);
    this.sourceSums = withCapacity(this.sourceSums, (length + 1) * width).fill(0, 0, width);
    for (const word of source) this.addRow(0, ANYWHERE, unitOf(sourceUnits, word), 1 / Math.sqrt(length));
    for (let affiliation = length - 1; affiliation >= 0; affiliation--) {
      this.sourceSums.copyWithin(affiliation * width, 0, width);
      for (let place = 0, at = affiliation - WINDOW; place < ANYWHERE; place++, at++) {
        const unit = at < 0 ? SENTENCE_START : at >= length ? SENTENCE_END : unitOf(sourceUnits, source[at]);
        this.addRow(affiliation, place, unit, 1);
      }
    }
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
        cachedScores[entry + 2] = this.score(history, choice);
      }
      score += cachedScores[entry + 2];
      history = (history << UNIT_BITS) | (choice & UNIT_MASK);
    }
    expansion.states[expansion.to + this.state] = history;
    expansion.add(this.value, score);
  }

  private addRow(affiliation: number, place: number, unit: number, scale: number): void {
    const { sourceSums } = this;
    const { rows, width } = this.model;
    const from = sourceRow(this.model, place, unit) * width;
    const to = affiliation * width;
    for (let column = 0; column < width; column++) sourceSums[to + column] += scale * rows[from + column];
  }

  private score(history: number, choice: number): number {
    const { model, sourceSums } = this;
    const { rows, width } = model;
    const source = (choice >> UNIT_BITS) * width;
    const last = targetRow(model, LAST_WORD, history & UNIT_MASK) * width;
    const beforeLast = targetRow(model, WORD_BEFORE_LAST, history >>> UNIT_BITS) * width;
    const output = targetRow(model, OUTPUT, choice & UNIT_MASK) * width;
    let twice = 0;
    for (let column = 1; column < width; column++) {
      const sum = sourceSums[source + column] + rows[last + column] + rows[beforeLast + column];
      // Twice max(0, sum), without a branch that would be mispredicted half the time.
      twice += (sum + Math.abs(sum)) * rows[output + column];
    }
    return rows[output] + twice / 2;
  }
}

/** A word learnt after training has no unit of its own. */
function unitOf(units: Uint16Array, word: number): number {
  return units[word < units.length ? word : UNKNOWN_WORD];
}
