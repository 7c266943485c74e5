/**
 * The variational M-step for a multinomial with a Dirichlet prior α (Riley and Gildea 2012):
 * θ_k = exp ψ(count_k + α) / exp ψ(Σ_k (count_k + α)). It takes about half a count from every outcome.
 */
import { expDigamma } from "@phrasemill/statistics";
import type { ModelContext } from "./alignment-model.js";

/** Keeps every link possible, and within the range of the table's single precision. */
const MIN_PROBABILITY = 1e-20;
/** exp ψ(x) is under 1e-21 below this, and most cells are. */
const NEGLIGIBLE_COUNT = 0.02;

/**
 * Turns the table's counts into weights, and clears them. A word's prior covers the words that it co-
 * occurs with.
 */
export function normalizeVariationally({ direction, table }: ModelContext, prior: number): void {
  const { cellSources, firstNullCell, sourceVocabularySize } = direction;
  const { counts, probabilities } = table;
  const scales = new Float64Array(sourceVocabularySize + 1);
  for (let cell = 0; cell < counts.length; cell++) {
    scales[cell < firstNullCell ? cellSources[cell] : sourceVocabularySize] += counts[cell] + prior;
  }
  for (let word = 0; word <= sourceVocabularySize; word++) {
    scales[word] = 1 / expDigamma(Math.max(scales[word], NEGLIGIBLE_COUNT));
  }
  for (let cell = 0; cell < counts.length; cell++) {
    const count = counts[cell] + prior;
    const scale = scales[cell < firstNullCell ? cellSources[cell] : sourceVocabularySize];
    probabilities[cell] = Math.max(count < NEGLIGIBLE_COUNT ? 0 : expDigamma(count) * scale, MIN_PROBABILITY);
  }
  table.endIteration();
}
