import type { Expansion, ScoreBreakdown } from "./expansion.js";
import type { ContextFeature, UnplacedOption } from "./feature-function.js";
import type { OptionStore } from "./option-store.js";

/** Applies features in turn. Their methods are looked up once, which is slow where objects of many classes pass. */
export class FeatureChain {
  private readonly preparers: ContextFeature["prepare"][];
  private readonly extenders: ContextFeature["extend"][];

  constructor(readonly features: readonly ContextFeature[]) {
    this.preparers = features.map((feature) => feature.prepare);
    this.extenders = features.map((feature) => feature.extend);
  }

  prepare(unplaced: UnplacedOption, store: OptionStore, option: number, estimate: ScoreBreakdown): void {
    const { preparers, features } = this;
    for (let index = 0; index < features.length; index++)
      preparers[index].call(features[index], unplaced, store, option, estimate);
  }

  extend(expansion: Expansion): void {
    const { extenders, features } = this;
    for (let index = 0; index < features.length; index++) extenders[index].call(features[index], expansion);
  }
}
