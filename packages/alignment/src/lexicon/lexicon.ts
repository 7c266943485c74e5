/**
 * The latent maximum-entropy lexicon of Le Poupon and Watanabe (2003), conditioned on the source sentence:
 *
 *   p(target, i | previous target, sentence) ∝ targets(target) · trans(source_i, target)
 *                                              · prev(source_i−1, target) · zen(source_i, previous target)
 *
 * Each factor is exp λ where the feature exists, and 1 elsewhere. Position 0 is NULL, which is also the
 * word before the first. The sum that normalises runs over all positions and the target vocabulary.
 */

export const FEATURE_SETS = ["trans", "targets", "prev", "zen"] as const;
export type FeatureSet = (typeof FEATURE_SETS)[number];

/**
 * One set's features, as a sparse matrix with a row for each source word, one for NULL and an empty one.
 * Columns are target words in rising order; in `zen`, the column past the vocabulary is a sentence's start.
 */
export interface FeatureTable {
  rowStarts: Int32Array;
  columns: Int32Array;
  /** exp λ by feature, and then a 1 that stands for every absent feature. */
  weights: Float64Array;
}

export interface Lexicon {
  trans: FeatureTable;
  prev: FeatureTable;
  zen: FeatureTable;
  /** exp λ by target word: 1 for a word without a feature, and 0 for one that training never met. */
  targets: Float64Array;
}

export function nullRow({ trans }: Lexicon): number {
  return trans.rowStarts.length - 3;
}

export function weightOf({ rowStarts, columns, weights }: FeatureTable, row: number, column: number): number {
  let low = rowStarts[row];
  let high = rowStarts[row + 1];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (columns[middle] === column) return weights[middle];
    if (columns[middle] < column) low = middle + 1;
    else high = middle;
  }
  return 1;
}
