/** The log-linear model's interface: search knows features only through what is declared here. */
import type { PhrasePair } from "@phrasemill/phrase-table";
import type { OptionStore } from "../translation-options/option-store.js";
import type { Expansion, ScoreBreakdown } from "./expansion.js";

/** A translation of some source words, before it has a place in a sentence. */
export interface OptionView {
  pair: PhrasePair;
  /** Vocabulary ids. */
  source: Int32Array;
  /** Whether it stands for an unknown word copied through. */
  isCopy: boolean;
}

/** A stateless feature: an option settles it on its own. */
export interface PhraseFeature {
  score(option: OptionView, breakdown: ScoreBreakdown): void;
}

/** A stateful feature: it depends on what was translated before. */
export interface ContextFeature {
  /** Cheap features are also scored for the corner of every cube, to rank the cubes. */
  readonly isCheap: boolean;
  /** The place of its value, if it is an n-gram model. The beam threshold is in units of their weights. */
  readonly ngramValue?: number;
  /** Whether its estimate helps choose the options within the table limit. Other features see only those. */
  readonly choosesOptions?: boolean;
  /** Stores with the option the data that `extend` will read, and adds to `estimate` its values without context. */
  prepare(view: OptionView, store: OptionStore, option: number, estimate: ScoreBreakdown): void;
  /** Sees the whole sentence, as vocabulary ids, before its search. */
  begin?(source: Int32Array): void;
  /** Writes the state before the first phrase. */
  start(states: Int32Array, at: number): void;
  /** Adds the expansion's values, and writes the new state: all that later values depend on, and no more. */
  extend(expansion: Expansion): void;
}

/** Hands each feature its place among the values, in a hypothesis's state, and in an option's data. */
export class FeatureLayout {
  readonly names: string[] = [];
  stateSize = 0;
  optionDataSize = 0;

  addValues(...names: string[]): number {
    return this.names.push(...names) - names.length;
  }

  addState(size: number): number {
    this.stateSize += size;
    return this.stateSize - size;
  }

  addOptionData(size: number): number {
    this.optionDataSize += size;
    return this.optionDataSize - size;
  }
}

export interface FeatureSet {
  layout: FeatureLayout;
  phrase: PhraseFeature[];
  context: ContextFeature[];
}
