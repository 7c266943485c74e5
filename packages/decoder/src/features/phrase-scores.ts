import type { ScoreBreakdown } from "./expansion.js";
import type { FeatureLayout, OptionView, PhraseFeature } from "./feature-function.js";

/** The phrase table's own scores, as logarithms. */
export class PhraseScores implements PhraseFeature {
  private readonly first: number;

  constructor(layout: FeatureLayout, names: readonly string[]) {
    this.first = layout.addValues(...names);
  }

  score({ pair }: OptionView, breakdown: ScoreBreakdown): void {
    for (let index = 0; index < pair.scores.length; index++)
      breakdown.add(this.first + index, pair.scores[index]);
  }
}
