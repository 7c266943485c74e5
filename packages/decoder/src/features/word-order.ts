import { OrderFeatures, type PairwiseOrderModel } from "@phrasemill/feature-models";
import { withCapacity } from "@phrasemill/runtime/portable";
import { trailingZeros } from "../coverage.js";
import type { Expansion } from "./expansion.js";
import type { ContextFeature, FeatureLayout, SentenceContext } from "./feature-function.js";

/**
 * For each two source words in different phrases that are put in their less likely order, the log-odds of
 * that order. A phrase pays for all the words that it overtakes or leaves behind at once, so a bad jump is
 * pruned before it is built on.
 */
export class WordOrder implements ContextFeature {
  readonly isCheap = true;
  private readonly features: OrderFeatures;
  private readonly value: number;
  /** At row × width + column: the summed cost of all words before `row` preceding all before `column`. */
  private sums: Float64Array = new Float64Array(0);
  private width = 0;

  constructor(
    layout: FeatureLayout,
    name: string,
    private readonly model: PairwiseOrderModel,
  ) {
    this.features = new OrderFeatures(model);
    this.value = layout.addValues(
      { name: `${name}-swapped`, initialWeight: 0.5, leastTunedWeight: 0.8 },
      { name: `${name}-kept`, initialWeight: 0.7, leastTunedWeight: 1.4 },
    );
  }

  prepare(): void {}

  begin({ ids: source }: SentenceContext): void {
    const { length } = source;
    const width = length + 1;
    this.width = width;
    this.sums = withCapacity(this.sums, width * width).fill(0, 0, width * width);
    const { sums, features } = this;
    features.load(source);
    for (let first = 0; first < length; first++) {
      for (let second = first + 1; second < length && second <= first + this.model.reach; second++) {
        const odds = features.swapOdds(first, second);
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

  extend(expansion: Expansion): void {
    let swapped = 0;
    let kept = 0;
    let position = expansion.newGap;
    for (let rest = expansion.newMask; rest !== 0; ) {
      const open = trailingZeros(rest);
      const covered = trailingZeros(~(rest >> open));
      const cost = this.costBefore(expansion, position, position + open);
      if (position < expansion.start) swapped += cost;
      else kept += cost;
      position += open + covered;
      rest >>= open + covered;
    }
    expansion.add(this.value, swapped);
    expansion.add(this.value + 1, kept + this.costBefore(expansion, position, this.width - 1));
  }

  /** The cost of the expansion's words preceding those from `first` up to `end`. */
  private costBefore(expansion: Expansion, first: number, end: number): number {
    const { sums } = this;
    const top = expansion.start * this.width;
    const bottom = expansion.end * this.width;
    return sums[bottom + end] - sums[bottom + first] - sums[top + end] + sums[top + first];
  }
}
