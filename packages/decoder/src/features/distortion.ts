import { bitCount } from "../coverage.js";
import type { Expansion } from "./expansion.js";
import { type ContextFeature, type FeatureLayout, positiveValue } from "./feature-function.js";

/** Minus the number of source words jumped between phrases (Koehn, Och and Marcu 2003). */
export class Distortion implements ContextFeature {
  readonly isCheap = true;
  private readonly value: number;

  constructor(layout: FeatureLayout) {
    this.value = layout.addValues(positiveValue("distortion", 0.1, 0.35));
  }

  prepare(): void {}

  start(): void {}

  extend(expansion: Expansion): void {
    expansion.add(this.value, -Math.abs(expansion.start - expansion.previousEnd));
    if (expansion.isLast) return;
    // A jump commits to the way back and over the covered words again (Moore and Quirk 2007).
    const stillToJump = Math.abs(expansion.end - expansion.newGap) + bitCount(expansion.newMask);
    expansion.futureCost -= expansion.weights[this.value] * stillToJump;
  }
}
