/** The log-linear model's interface: search knows features only through what is declared here. */
import type { PhrasePair } from "@phrasemill/phrase-table/portable";
import type { Expansion, ScoreBreakdown } from "./expansion.js";
import type { OptionStore } from "./option-store.js";

/** A translation of some source words, before it has a place in a sentence. */
export interface UnplacedOption {
  pair: PhrasePair;
  /** Vocabulary ids. */
  source: Int32Array;
  /** Whether it stands for an unknown word copied through. */
  isCopy: boolean;
}

/** One value of a feature, with what tuning must know of its weight. Weights are on the scale that MIRA ends at. */
export interface FeatureValue {
  name: string;
  /** Tuning starts here, and a corpus that is too small to tune on keeps it. */
  initialWeight: number;
  /** It replaces the initial weight where words are sparse: it is the mean of some small languages' tuned weights. */
  sparseWeight?: number;
  /** Tuning on few words goes no lower, because such a dev set can suggest the wrong sign. */
  leastWeight?: number;
  /** Tuning on many words goes no lower. It is for a feature whose worst cases never reach an n-best list. */
  leastTunedWeight?: number;
  /** Tuning leaves the weight alone. */
  isFixed?: boolean;
  /** It is zero for most sentences, so its weight says nothing of how large scores are. */
  isRare?: boolean;
}

/** Declares a value that can only count one way, such as a log-probability. */
export function positiveValue(name: string, initialWeight: number, sparseWeight?: number): FeatureValue {
  return { name, initialWeight, sparseWeight, leastWeight: 0.05 };
}

/** An approved sentence pair, beside the sentence to translate. */
export interface FuzzyMatch {
  /** From 0 to 1. */
  similarity: number;
  /** For each word to translate, the position of the same word in the match's source, or −1. */
  positions: ArrayLike<number>;
  target: ArrayLike<number>;
  links: ArrayLike<number>;
}

/** Changes one option of a span for this sentence alone, and adds the change to its `estimate`. */
export type Rescoring = (
  pair: PhrasePair,
  store: OptionStore,
  option: number,
  estimate: ScoreBreakdown,
) => void;

/** A sentence just before its search. An unknown word may stand split into several. */
export interface SentenceContext {
  /** These are the words' ids in the vocabulary. */
  ids: Int32Array;
  /** The best comes first. Their positions count the words of `ids`. */
  matches: readonly FuzzyMatch[];
  /** Applies `rescoring` to the options of each span that `select` accepts, before it asks about the next span. */
  rescore(select: (start: number, end: number) => boolean, rescoring: Rescoring): void;
  /** Asks for a distortion limit of at least this much. */
  allowJump(words: number): void;
}

/** A stateless feature: an option settles it on its own. */
export interface PhraseFeature {
  score(option: UnplacedOption, breakdown: ScoreBreakdown): void;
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
  prepare(unplaced: UnplacedOption, store: OptionStore, option: number, estimate: ScoreBreakdown): void;
  /** Sees the whole sentence before its search. */
  begin?(sentence: SentenceContext): void;
  /** Writes the state before the first phrase. */
  start(states: Int32Array, at: number): void;
  /** Adds the expansion's values, and writes the new state: all that later values depend on, and no more. */
  extend(expansion: Expansion): void;
}

/** Hands each feature its place among the values, in a hypothesis's state, and in an option's data. */
export class FeatureLayout {
  readonly values: FeatureValue[] = [];
  stateSize = 0;
  optionDataSize = 0;

  get names(): string[] {
    return this.values.map(({ name }) => name);
  }

  /** Sums the sizes of the weights that set the scale of scores. */
  weightSize(weights: ArrayLike<number>): number {
    return this.values.reduce(
      (sum, { isFixed, isRare }, at) => (isFixed || isRare ? sum : sum + Math.abs(weights[at])),
      0,
    );
  }

  addValues(...values: FeatureValue[]): number {
    return this.values.push(...values) - values.length;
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
