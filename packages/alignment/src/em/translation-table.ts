import { FIRST_WORD } from "@phrasemill/corpus/portable";
import type { Direction } from "./direction.js";

/** No link is ever impossible, so no pair's likelihood is 0. */
const MIN_PROBABILITY = 1e-12;

/** t(target word | source word or NULL) by cell, and the expected counts of the running iteration. */
export class TranslationTable {
  readonly probabilities: Float32Array;
  readonly counts: Float64Array;
  /** Whether training starts from given probabilities, and not from uniform ones. */
  isGiven = false;

  /** Without NULL, its probabilities are 0 throughout, so that no word is ever linked to it. */
  constructor(
    private readonly direction: Direction,
    readonly hasNull: boolean = true,
  ) {
    this.probabilities = new Float32Array(direction.cellCount).fill(uniformProbability(direction));
    this.counts = new Float64Array(direction.cellCount);
    this.endIteration();
  }

  /** Starts from these probabilities, by cell; all others are as good as 0. */
  startFrom(given: ReadonlyMap<number, number>): void {
    this.probabilities.fill(MIN_PROBABILITY);
    for (const [cell, probability] of given)
      this.probabilities[cell] = Math.max(probability, MIN_PROBABILITY);
    this.isGiven = true;
    this.endIteration();
  }

  /** The sum of each source word's counts; NULL's comes last. */
  totals(): Float64Array {
    const { cellSources, firstNullCell, sourceVocabularySize } = this.direction;
    const { counts } = this;
    const totals = new Float64Array(sourceVocabularySize + 1);
    for (let cell = 0; cell < counts.length; cell++) {
      totals[cell < firstNullCell ? cellSources[cell] : sourceVocabularySize] += counts[cell];
    }
    return totals;
  }

  /** EM's M-step: turns the counts into relative frequencies, and clears them. */
  normalize(): void {
    const { cellSources, firstNullCell, sourceVocabularySize } = this.direction;
    const { counts, probabilities } = this;
    const totals = this.totals();
    for (let cell = 0; cell < counts.length; cell++) {
      const total = totals[cell < firstNullCell ? cellSources[cell] : sourceVocabularySize];
      probabilities[cell] = total > 0 ? Math.max(counts[cell] / total, MIN_PROBABILITY) : MIN_PROBABILITY;
    }
    this.endIteration();
  }

  /** Follows every change of the probabilities. */
  endIteration(): void {
    this.counts.fill(0);
    if (!this.hasNull) this.probabilities.fill(0, this.direction.firstNullCell);
  }
}

/** One over the number of target words. */
export function uniformProbability({ targetVocabularySize }: Direction): number {
  return 1 / Math.max(1, targetVocabularySize - FIRST_WORD);
}
