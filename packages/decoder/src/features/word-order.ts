import { withCapacity } from "@phrasemill/runtime";
import { OrderCues, type OrderModel } from "../context/order-cues.js";
import { trailingZeros } from "../coverage.js";
import type { ContextFeature, FeatureLayout } from "../feature.js";
import type { Step } from "../step.js";

/**
 * For each two source words in different phrases that are put in their less likely order, the log-odds of
 * that order. A phrase pays for all the words that it overtakes or leaves behind at once, so a bad jump is
 * pruned before it is built on.
 */
export class WordOrder implements ContextFeature {
  readonly isCheap = true;
  private readonly cues: OrderCues;
  private readonly value: number;
  /** At row × width + column: the summed cost of all words before `row` preceding all before `column`. */
  private sums: Float64Array = new Float64Array(0);
  private width = 0;

  constructor(
    layout: FeatureLayout,
    name: string,
    private readonly model: OrderModel,
  ) {
    this.cues = new OrderCues(model);
    this.value = layout.addValues(`${name}-swapped`, `${name}-kept`);
  }

  prepare(): void {}

  begin(source: Int32Array): void {
    const { length } = source;
    const width = length + 1;
    this.width = width;
    this.sums = withCapacity(this.sums, width * width).fill(0, 0, width * width);
    const { sums, cues } = this;
    cues.load(source);
    for (let first = 0; first < length; first++) {
      for (let second = first + 1; second < length && second <= first + this.model.reach; second++) {
        const odds = cues.swapOdds(first, second);
        if (odds > 0) sums[(first + 1) * width + second + 1] = -odds;
        else sums[(second + 1) * width + first + 1] = odds;
      }
    }
    for (let row = width; row < width * width; row += width) {
      for (let column = 1, inRow = 0; column < width; column++) {
        inRow += sums[row + column];
        sums[row + column] = sums[row - width + column] + inRow;
      }
    }
  }

  start(): void {}

  extend(step: Step): void {
    let swapped = 0;
    let kept = 0;
    let position = step.newGap;
    for (let rest = step.newMask; rest !== 0; ) {
      const open = trailingZeros(rest);
      const covered = trailingZeros(~(rest >> open));
      const cost = this.costBefore(step, position, position + open);
      if (position < step.start) swapped += cost;
      else kept += cost;
      position += open + covered;
      rest >>= open + covered;
    }
    step.add(this.value, swapped);
    step.add(this.value + 1, kept + this.costBefore(step, position, this.width - 1));
  }

  /** The cost of the step's words preceding those from `first` up to `end`. */
  private costBefore(step: Step, first: number, end: number): number {
    const { sums } = this;
    const top = step.start * this.width;
    const bottom = step.end * this.width;
    return sums[bottom + end] - sums[bottom + first] - sums[top + end] + sums[top + first];
  }
}
