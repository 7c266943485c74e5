/** Word translations under Pitman-Yor priors: H_source ~ PY(H_∅), and H_∅ ~ PY(uniform). */
import { ChineseRestaurants } from "@phrasemill/statistics";
import type { ModelContext } from "../../../em/alignment-model.js";
import type { Direction } from "../../../em/direction.js";
import type { Process } from "./hierarchical-pitman-yor.js";

/** The dishes are the direction's cells. NULL is one more source word. */
export class WordTranslations implements Process {
  readonly bySource: ChineseRestaurants;
  private readonly shared: ChineseRestaurants;
  private readonly direction: Direction;

  constructor({ direction, random }: ModelContext) {
    this.direction = direction;
    this.bySource = new ChineseRestaurants(
      { restaurants: direction.sourceVocabularySize + 1, dishes: direction.cellCount },
      random,
    );
    this.shared = new ChineseRestaurants({ restaurants: 1, dishes: direction.targetVocabularySize }, random);
  }

  /** H_∅ of a target word. */
  base(word: number): number {
    return this.shared.probability(0, word, 1 / this.direction.targetVocabularySize);
  }

  add(cell: number): number {
    const source = this.sourceOf(cell);
    const word = this.targetOf(cell);
    const base = this.base(word);
    const probability = this.bySource.probability(source, cell, base);
    if (this.bySource.add(source, cell, base))
      this.shared.add(0, word, 1 / this.direction.targetVocabularySize);
    return probability;
  }

  remove(cell: number): number {
    const source = this.sourceOf(cell);
    const word = this.targetOf(cell);
    if (this.bySource.remove(source, cell)) this.shared.remove(0, word);
    return this.bySource.probability(source, cell, this.base(word));
  }

  resampleParameters(): void {
    this.bySource.resampleParameters();
    this.shared.resampleParameters();
  }

  private sourceOf(cell: number): number {
    const { firstNullCell, cellSources, sourceVocabularySize } = this.direction;
    return cell < firstNullCell ? cellSources[cell] : sourceVocabularySize;
  }

  private targetOf(cell: number): number {
    const { firstNullCell, cellTargets } = this.direction;
    return cell < firstNullCell ? cellTargets[cell] : cell - firstNullCell;
  }
}
