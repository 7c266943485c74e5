/** BLEU on text, with the tokenisers and signature of sacreBLEU (Post 2018). */
import { UsageError } from "@phrasemill/runtime/portable";
import { BLEU_TOKENIZERS, type BleuTokenizer, TOKENIZE } from "../tokenizers/bleu-tokenizers.js";
import { stripEnd } from "../tokenizers/whitespace.js";
import {
  BLEU_ORDER,
  BLEU_SMOOTHING_METHODS,
  BLEU_STATISTICS,
  BleuReference,
  type BleuSmoothing,
  brevityPenalty,
  ngramPrecision,
  smoothedBleu,
} from "./bleu-statistics.js";
import type { Metric } from "./metric.js";
import { wordNumbering } from "./ngram-matcher.js";

export interface BleuOptions {
  /** Defaults to `13a`. */
  tokenize?: BleuTokenizer;
  lowercase?: boolean;
  /** Defaults to `exp`. */
  smoothing?: BleuSmoothing;
  /** The count that `floor` (0.1) and `add-k` (1) use. */
  smoothingValue?: number;
  /** Leaves out orders longer than the hypothesis. Set it to score single sentences. */
  effectiveOrder?: boolean;
}

export interface BleuDetails {
  /** Matches, n-grams and smoothed percentages, by order. */
  counts: number[];
  totals: number[];
  precisions: number[];
  brevityPenalty: number;
  hypothesisLength: number;
  referenceLength: number;
}

const DEFAULT_SMOOTHING_VALUES: Partial<Record<BleuSmoothing, number>> = { floor: 0.1, "add-k": 1 };
const ORDERS = Array.from({ length: BLEU_ORDER }, (_, index) => index + 1);

/** The words that BLEU counts. */
export function bleuWords(text: string, { tokenize = "13a", lowercase }: BleuOptions): string[] {
  return TOKENIZE[tokenize](stripEnd(lowercase ? text.toLowerCase() : text));
}

export function bleu(options: BleuOptions = {}): Metric<BleuDetails> {
  const { tokenize = "13a", lowercase = false, smoothing = "exp", effectiveOrder = false } = options;
  if (!BLEU_TOKENIZERS.includes(tokenize)) throw new UsageError(`unknown tokeniser "${tokenize}"`);
  if (!BLEU_SMOOTHING_METHODS.includes(smoothing)) throw new UsageError(`unknown smoothing "${smoothing}"`);
  const defaultValue = DEFAULT_SMOOTHING_VALUES[smoothing];
  if (defaultValue === undefined && options.smoothingValue !== undefined) {
    throw new UsageError(`${smoothing} smoothing takes no value; floor and add-k do`);
  }
  const value = options.smoothingValue ?? defaultValue ?? 0;
  if (!Number.isFinite(value) || value < 0) throw new UsageError("the smoothing value must be 0 or more");
  const words = (text: string): string[] => bleuWords(text, options);

  return {
    name: "BLEU",
    settings: [
      `case:${lowercase ? "lc" : "mixed"}`,
      `eff:${effectiveOrder ? "yes" : "no"}`,
      `tok:${tokenize}`,
      `smooth:${smoothing}${defaultValue === undefined ? "" : `[${value.toFixed(2)}]`}`,
    ].join("|"),
    statisticsCount: BLEU_STATISTICS,
    withReferences(references: readonly string[]): (hypothesis: string) => Float64Array {
      const numbered = wordNumbering();
      const reference = new BleuReference(references.map((text) => numbered(words(text))));
      return (hypothesis: string): Float64Array => {
        const statistics = new Float64Array(BLEU_STATISTICS);
        reference.statistics(numbered(words(hypothesis)), statistics, 0);
        return statistics;
      };
    },
    score: (statistics: ArrayLike<number>): number =>
      smoothedBleu(statistics, smoothing, value, effectiveOrder),
    details: (statistics: ArrayLike<number>): BleuDetails => ({
      counts: ORDERS.map((order) => statistics[2 * order]),
      totals: ORDERS.map((order) => statistics[2 * order + 1]),
      precisions: ORDERS.map((order) =>
        statistics[2] > 0 ? 100 * ngramPrecision(statistics, order, smoothing, value) || 0 : 0,
      ),
      brevityPenalty: brevityPenalty(statistics),
      hypothesisLength: statistics[0],
      referenceLength: statistics[1],
    }),
  };
}
