import type { Expansion, ScoreBreakdown } from "./expansion.js";
import type { ContextFeature, FeatureLayout, UnplacedOption } from "./feature-function.js";
import type { OptionStore } from "./option-store.js";

/** Counts against the words that a project uses far less than its background would, such as a formal "you". */
export class AvoidedWords implements ContextFeature {
  readonly isCheap = true;
  readonly choosesOptions = true;
  private readonly value: number;
  private readonly data: number;

  constructor(
    layout: FeatureLayout,
    name: string,
    private readonly logRatios: Float32Array,
  ) {
    // A few held-out pairs hardly show a wrong tone, which a reader notices at once.
    this.value = layout.addValues({
      name,
      initialWeight: 4,
      isFixed: true,
    });
    this.data = layout.addOptionData(1);
  }

  prepare({ pair }: UnplacedOption, store: OptionStore, option: number, estimate: ScoreBreakdown): void {
    let sum = 0;
    for (const word of pair.target.view()) sum += this.logRatios[word] ?? 0;
    store.floats[option + this.data] = sum;
    estimate.add(this.value, store.floats[option + this.data]);
  }

  start(): void {}

  extend(expansion: Expansion): void {
    expansion.add(this.value, expansion.store.floats[expansion.option + this.data]);
  }
}
