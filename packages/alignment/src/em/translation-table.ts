import type { Direction } from "./direction.js";

/** No link is ever impossible, so no pair's likelihood is 0. */
const MIN_PROBABILITY = 1e-12;

/** t(target word | source word or NULL) by cell, and the expected counts of the running iteration. */
export class TranslationTable {
  readonly probabilities: Float32Array;
  readonly counts: Float64Array;

  constructor(private readonly direction: Direction) {
    this.probabilities = new Float32Array(direction.cellCount).fill(1 / direction.targetVocabularySize);
    this.counts = new Float64Array(direction.cellCount);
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
    counts.fill(0);
  }
}
