import type { ScoreBreakdown } from "./expansion.js";
import type { FeatureLayout, OptionView, PhraseFeature } from "./feature-function.js";

/** It only forces a phrase to be preferred to a copy, whatever the other weights, so it is not tuned. */
export const UNKNOWN_WORD_PENALTY = "unknown-word-penalty";
const UNKNOWN_WORD_VALUE = -100;

/** Counts of words, phrases and copied words, with Moses' signs so that weights carry over both ways. */
export class Penalties implements PhraseFeature {
  private readonly first: number;

  constructor(layout: FeatureLayout) {
    this.first = layout.addValues("word-penalty", "phrase-penalty", UNKNOWN_WORD_PENALTY);
  }

  score({ pair, isCopy }: OptionView, breakdown: ScoreBreakdown): void {
    breakdown.add(this.first, -pair.target.length);
    breakdown.add(this.first + 1, 1);
    if (isCopy) breakdown.add(this.first + 2, UNKNOWN_WORD_VALUE);
  }
}
