import { linkSource, linkTarget } from "@phrasemill/alignment/portable";
import { bitCount } from "../coverage.js";
import type { ScoreBreakdown } from "./expansion.js";
import type { FeatureLayout, PhraseFeature, UnplacedOption } from "./feature-function.js";

/** Signs that a pair is not to be trusted: few extractions, and words that it drops or inserts. */
export class PairEvidence implements PhraseFeature {
  private readonly first: number;

  constructor(layout: FeatureLayout) {
    this.first = layout.addValues(
      { name: "pair-rarity", initialWeight: 0 },
      { name: "pair-seen-once", initialWeight: 0 },
      { name: "dropped-words", initialWeight: 0, sparseWeight: -0.9 },
      { name: "inserted-words", initialWeight: 0, sparseWeight: -1.3 },
    );
  }

  score({ pair, source, isCopy }: UnplacedOption, breakdown: ScoreBreakdown): void {
    if (isCopy) return;
    let linkedSource = 0;
    let linkedTarget = 0;
    for (let index = 0; index < pair.links.length; index++) {
      linkedSource |= 1 << linkSource(pair.links.items[index]);
      linkedTarget |= 1 << linkTarget(pair.links.items[index]);
    }
    breakdown.add(this.first, 1 / Math.sqrt(pair.count));
    breakdown.add(this.first + 1, Number(pair.count === 1));
    breakdown.add(this.first + 2, source.length - bitCount(linkedSource));
    breakdown.add(this.first + 3, pair.target.length - bitCount(linkedTarget));
  }
}
