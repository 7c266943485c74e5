import type { TranslationModel } from "./model.js";
import type { Search, StackObserver } from "./search/search.js";
import type { ConstrainedOptions } from "./translation-options/constraints.js";
import type { TranslationOptions } from "./translation-options/translation-options.js";

/** A decoder's workings after a search. They last until its next one. */
export interface FinishedSearch {
  /** The sentence as searched, in which unknown words are repaired. */
  words: string[];
  ids: Int32Array;
  /** As `TranslationOptions.listsFor` lays them out. */
  lists: Int32Array;
  model: TranslationModel;
  search: Search;
  options: TranslationOptions;
  constrained: ConstrainedOptions;
  beam: number;
  stackSize?: number;
  distortionLimit: number;
  /** The unweighted feature values of a hypothesis's last phrase. */
  valuesOf(hypothesis: number): Float64Array;
}

export interface SearchObserver extends StackObserver {
  searched(search: FinishedSearch): void;
}
