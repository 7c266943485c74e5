import type { ScoreBreakdown } from "./expansion.js";
import {
  type FeatureLayout,
  type PhraseFeature,
  positiveValue,
  type UnplacedOption,
} from "./feature-function.js";

/** These are the initial weights, and those for sparse words, in the order of a trained table's scores. */
const WEIGHTS: readonly (readonly [number, number?])[] = [[1.2, 1], [0.4, 0.2], [1.7, 1.3], [0.2]];
/** A ranked table has one more score, which tells where a pair comes from. */
const PROVENANCE = positiveValue("background-only", 1);

/** The phrase table's own scores, as logarithms. */
export class PhraseScores implements PhraseFeature {
  private readonly first: number;

  constructor(layout: FeatureLayout, names: readonly string[]) {
    this.first = layout.addValues(
      ...names.map((name, at) =>
        name === PROVENANCE.name ? PROVENANCE : positiveValue(name, ...(WEIGHTS[at] ?? WEIGHTS[3])),
      ),
    );
  }

  score({ pair }: UnplacedOption, breakdown: ScoreBreakdown): void {
    for (let index = 0; index < pair.scores.length; index++)
      breakdown.add(this.first + index, pair.scores[index]);
  }
}
