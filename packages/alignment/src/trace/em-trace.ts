/**
 * EM's working, as plain data. Every matrix has a row for each source word and a column for each target word,
 * where the source is the side that generates. With NULL, its row comes first and its word is `null`.
 */
import type { ParameterTable } from "../em/parameter-tables.js";

export interface EmTrace {
  direction: "forward" | "reverse";
  /** The rows and columns of `start`, `counts` and `translations`. */
  sourceWords: (string | null)[];
  targetWords: string[];
  /** The pairs that are shown, each with its number in the corpus from 1, and its best links after training. */
  pairs: { number: number; source: (string | null)[]; target: string[]; links: [number, number][] }[];
  /** t(target | source) before the first iteration. */
  start: number[][];
  iterations: TracedIteration[];
}

export interface TracedIteration {
  model: string;
  /** Counted from 1 for each model. */
  iteration: number;
  /** Whether the E-step counted each pair's best alignment alone. */
  isHard: boolean;
  /** The E-step of each shown pair. */
  pairs: TracedPair[];
  /** Natural logarithm, over the whole corpus, under the parameters that the E-step used. */
  logLikelihood: number;
  /** Expected counts, and each source word's total over all target words, shown or not. */
  counts: number[][];
  totals: number[];
  /** t(target | source) after the M-step. */
  translations: number[][];
  /** The model's other parameters after the M-step. */
  tables: ParameterTable[];
}

export interface TracedPair {
  /** What each link counted for. A column sums to 1. */
  posteriors: number[][];
  logLikelihood: number;
  /** The likeliest alignment under the parameters that the E-step used. */
  best: {
    /** Source and target positions from 0, NULL not counted. A word that NULL generates has none. */
    links: [number, number][];
    /** Π t(target_j | source_{a_j}) */
    translationProduct: number;
    /** p(a | source, target), where the model makes each word's link independent. */
    posterior?: number;
  };
}
