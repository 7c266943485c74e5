import { linkSource, linkTarget } from "@phrasemill/alignment";
import { bitCount } from "../search/coverage.js";
import type { ScoreBreakdown } from "./expansion.js";
import type { FeatureLayout, OptionView, PhraseFeature } from "./feature-function.js";

/** Signs that a pair is not to be trusted: few extractions, and words that it drops or inserts. */
export class PairEvidence implements PhraseFeature {
  private readonly first: number;

  constructor(layout: FeatureLayout) {
    this.first = layout.addValues("pair-rarity", "pair-seen-once", "dropped-words", "inserted-words");
  }

  score({ pair, source, isCopy }: OptionView, breakdown: ScoreBreakdown): void {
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
