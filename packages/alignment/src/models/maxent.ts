/**
 * A diagonal Model 2 whose lexicon is the maximum-entropy one (Le Poupon and Watanabe 2003):
 * p(target_j, i | target_j−1, source) ∝ a(i | j) · exp Σ λ·features, where NULL has a = p₀ and the words
 * share the rest by exp(−tension · |i/m − j/n|).
 */
import { withCapacity } from "@phrasemill/runtime/portable";
import type { AlignmentModel, ModelContext } from "../em/alignment-model.js";
import type { PairView } from "../em/direction.js";
import { argmaxSlot } from "../em/rows.js";
import { runWithoutPauses } from "../lexicon/pausable.js";
import { LexiconTrainer } from "../lexicon/training/em-is.js";
import { lexiconSettings } from "../lexicon/training/settings.js";

const NULL_PROBABILITY = 0.08;
const TENSION = 8;
const SETTINGS = lexiconSettings({});

export class Maxent implements AlignmentModel {
  private readonly trainer: LexiconTrainer;
  /** exp(tension · i/m) by source position. */
  private exponentials: Float64Array = new Float64Array(0);

  constructor(private readonly context: ModelContext) {
    this.trainer = new LexiconTrainer(context.direction, SETTINGS, (pair, weights) =>
      this.favorDiagonal(pair, weights),
    );
    runWithoutPauses(this.trainer.start(context.table.probabilities));
  }

  /** E-step: counts the lexicon's features under the link posteriors. */
  expect(pair: PairView): number {
    const { trainer } = this;
    const before = trainer.likelihood.summed;
    trainer.computePosteriors(pair);
    const { posteriors } = trainer;
    const slots = pair.source.length + 1;
    const links = slots * pair.target.length;
    for (let row = 0; this.context.hardEm && row < links; row += slots) {
      const best = argmaxSlot(posteriors, row, slots);
      posteriors.fill(0, row, row + slots)[row + best] = 1;
    }
    trainer.count(pair);
    // A model later in the schedule starts from the plain table.
    const { counts } = this.context.table;
    for (let link = 0; link < links; link++) counts[pair.cells[link]] += posteriors[link];
    return trainer.likelihood.summed - before;
  }

  /** M-step: iterative scaling. */
  maximize(): void {
    runWithoutPauses(this.trainer.maximize());
    this.context.table.normalize();
  }

  align(pair: PairView, out: Int32Array): void {
    this.trainer.computePosteriors(pair);
    const slots = pair.source.length + 1;
    for (let position = 0; position < pair.target.length; position++) {
      out[position] = argmaxSlot(this.trainer.posteriors, position * slots, slots) - 1;
    }
  }

  posteriors(pair: PairView, out: Float64Array): void {
    this.trainer.computePosteriors(pair);
    out.set(this.trainer.posteriors.subarray(0, (pair.source.length + 1) * pair.target.length));
  }

  private favorDiagonal({ source, target }: PairView, weights: Float64Array): void {
    this.exponentials = withCapacity(this.exponentials, source.length);
    const { exponentials } = this;
    for (let from = 0; from < source.length; from++)
      exponentials[from] = Math.exp((TENSION * (from + 0.5)) / source.length);
    for (let position = 0, row = 0; position < target.length; position++, row += source.length + 1) {
      const diagonal = Math.exp((TENSION * (position + 0.5)) / target.length);
      let total = 0;
      for (let from = 0; from < source.length; from++) {
        const closeness =
          exponentials[from] < diagonal ? exponentials[from] / diagonal : diagonal / exponentials[from];
        weights[row + 1 + from] *= closeness;
        total += closeness;
      }
      // The lexicon normalises, so only NULL's ratio to the words matters.
      weights[row] *= (total * NULL_PROBABILITY) / (1 - NULL_PROBABILITY);
    }
  }
}
