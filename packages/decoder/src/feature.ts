/** The log-linear model's interface: search knows features only through what is declared here. */
import type { PhrasePair } from "@phrasemill/phrase-table";
import type { OptionStore } from "./option-store.js";
import type { Step, Tally } from "./step.js";

/** A translation of some source words, before it has a place in a sentence. */
export interface OptionView {
  pair: PhrasePair;
  /** Vocabulary ids. */
  source: Int32Array;
  /** Whether it stands for an unknown word copied through. */
  isCopy: boolean;
}

/** A feature that an option settles on its own. */
export interface PhraseFeature {
  score(option: OptionView, tally: Tally): void;
}

/** A feature that depends on what was translated before. */
export interface ContextFeature {
  /** Cheap features are also scored for the corner of every cube, to rank the cubes. */
  readonly isCheap: boolean;
  /** Whether its guess helps choose the options within the table limit. Other features see only those. */
  readonly choosesOptions?: boolean;
  /** Writes the notes that `extend` will read, and adds to `estimate` a guess at its values. */
  prepare(option: OptionView, store: OptionStore, notes: number, estimate: Tally): void;
  /** Sees the whole sentence, as vocabulary ids, before its search. */
  begin?(source: Int32Array): void;
  /** Writes the state before the first phrase. */
  start(states: Int32Array, at: number): void;
  /** Adds the step's values, and writes the new state: all that later values depend on, and no more. */
  extend(step: Step): void;
}

/** Hands each feature its place among the values, in a hypothesis's state, and in an option's notes. */
export class FeatureLayout {
  readonly names: string[] = [];
  stateSize = 0;
  noteSize = 0;

  addValues(...names: string[]): number {
    return this.names.push(...names) - names.length;
  }

  addState(size: number): number {
    this.stateSize += size;
    return this.stateSize - size;
  }

  addNotes(size: number): number {
    this.noteSize += size;
    return this.noteSize - size;
  }
}

export interface FeatureSet {
  layout: FeatureLayout;
  phrase: PhraseFeature[];
  context: ContextFeature[];
}
