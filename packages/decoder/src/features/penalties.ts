import type { ScoreBreakdown } from "./expansion.js";
import type { FeatureLayout, PhraseFeature, UnplacedOption } from "./feature-function.js";

const UNKNOWN_WORD_VALUE = -100;

/** Counts of words, phrases and copied words, with Moses' signs so that weights carry over both ways. */
export class Penalties implements PhraseFeature {
  private readonly first: number;

  constructor(layout: FeatureLayout) {
    this.first = layout.addValues(
      { name: "word-penalty", initialWeight: -2.7, sparseWeight: -2.5 },
      { name: "phrase-penalty", initialWeight: 1 },
      // It only makes any phrase better than a copy, whatever the other weights are.
      { name: "unknown-word-penalty", initialWeight: 10, isFixed: true },
    );
  }

  score({ pair, isCopy }: UnplacedOption, breakdown: ScoreBreakdown): void {
    breakdown.add(this.first, -pair.target.length);
    breakdown.add(this.first + 1, 1);
    if (isCopy) breakdown.add(this.first + 2, UNKNOWN_WORD_VALUE);
  }
}
