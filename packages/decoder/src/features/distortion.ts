import { bitCount } from "../coverage.js";
import type { ContextFeature, FeatureLayout } from "../feature.js";
import type { Step } from "../step.js";

/** Minus the number of source words jumped between phrases (Koehn, Och and Marcu 2003). */
export class Distortion implements ContextFeature {
  readonly isCheap = true;
  private readonly value: number;

  constructor(layout: FeatureLayout) {
    this.value = layout.addValues("distortion");
  }

  prepare(): void {}

  start(): void {}

  extend(step: Step): void {
    step.add(this.value, -Math.abs(step.start - step.previousEnd));
    if (step.isLast) return;
    // A jump commits to the way back and over the covered words again (Moore and Quirk 2007).
    const stillToJump = Math.abs(step.end - step.newGap) + bitCount(step.newMask);
    step.outlook -= step.weights[this.value] * stillToJump;
  }
}
