import type { Direction, PairView } from "./direction.js";
import type { TranslationTable } from "./translation-table.js";

/** The id of a slot's source word. NULL has the id after the last word's. */
export function wordOfSlot(direction: Direction, source: Int32Array, slot: number): number {
  return slot === 0 ? direction.sourceVocabularySize : source[slot - 1];
}

/**
 * How often each pair of words is linked. With t(· | source word) ~ Dirichlet(α) integrated out over V
 * target words, the next link's word has the probability (count + α) / (source word's total + V α).
 */
export class LinkCounts {
  private readonly counts: Float64Array;
  private readonly totals: Float64Array;

  constructor(
    private readonly direction: Direction,
    private readonly prior: number,
  ) {
    this.counts = new Float64Array(direction.cellCount);
    this.totals = new Float64Array(direction.sourceVocabularySize + 1).fill(
      prior * direction.targetVocabularySize,
    );
  }

  add({ source, cells }: PairView, position: number, slot: number, amount: number): void {
    this.counts[cells[position * (source.length + 1) + slot]] += amount;
    this.totals[wordOfSlot(this.direction, source, slot)] += amount;
  }

  /** Writes a target word's probability under each slot, from `out[start]` on, and returns their sum. */
  predict({ source, cells }: PairView, position: number, out: Float64Array, start: number): number {
    const { counts, totals, prior } = this;
    const row = position * (source.length + 1);
    let sum = (counts[cells[row]] + prior) / totals[this.direction.sourceVocabularySize];
    out[start] = sum;
    for (let slot = 1; slot <= source.length; slot++) {
      const probability = (counts[cells[row + slot]] + prior) / totals[source[slot - 1]];
      out[start + slot] = probability;
      sum += probability;
    }
    return sum;
  }

  writeTo({ probabilities }: TranslationTable): void {
    const { cellSources, firstNullCell, sourceVocabularySize } = this.direction;
    for (let cell = 0; cell < probabilities.length; cell++) {
      const total = this.totals[cell < firstNullCell ? cellSources[cell] : sourceVocabularySize];
      probabilities[cell] = (this.counts[cell] + this.prior) / total;
    }
  }
}
