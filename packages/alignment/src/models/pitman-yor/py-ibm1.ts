/**
 * The Pitman-Yor Model 1 (Gal and Blunsom 2013), by Gibbs sampling: links are uniform, and
 * target_j ~ H_{source_{a_j}}, H_source ~ PY(H_∅), H_∅ ~ PY(uniform).
 */
import type { PairView } from "../../em/direction.js";
import { wordOfSlot } from "../../em/link-counts.js";
import { sampleSlot } from "../../em/rows.js";
import { CollapsedSampler } from "./collapsed-sampler.js";
import { WordTranslations } from "./processes/word-translations.js";

export class PyIbm1 extends CollapsedSampler {
  private readonly translations = new WordTranslations(this.context);

  protected addAlignment({ source, cells }: PairView, alignment: Int32Array): void {
    for (const [position, slot] of alignment.entries())
      this.translations.add(cells[position * (source.length + 1) + slot]);
  }

  protected resample({ source, target, cells }: PairView, alignment: Int32Array, position: number): number {
    const { translations, weights } = this;
    const { direction, random } = this.context;
    const row = position * (source.length + 1);
    translations.remove(cells[row + alignment[position]]);
    const base = translations.base(target[position]);
    let total = 0;
    for (let slot = 0; slot <= source.length; slot++) {
      weights[slot] = translations.bySource.probability(
        wordOfSlot(direction, source, slot),
        cells[row + slot],
        base,
      );
      total += weights[slot];
    }
    alignment[position] = sampleSlot(weights, source.length + 1, total * random.next());
    return translations.add(cells[row + alignment[position]]);
  }

  protected override resampleParameters(): void {
    this.translations.resampleParameters();
  }
}
