import type { FeatureLayout, OptionView, PhraseFeature } from "../feature.js";
import type { Tally } from "../step.js";

/** The phrase table's own scores, as logarithms. */
export class PhraseScores implements PhraseFeature {
  private readonly first: number;

  constructor(layout: FeatureLayout, names: readonly string[]) {
    this.first = layout.addValues(...names);
  }

  score({ pair }: OptionView, tally: Tally): void {
    for (let index = 0; index < pair.scores.length; index++)
      tally.add(this.first + index, pair.scores[index]);
  }
}
