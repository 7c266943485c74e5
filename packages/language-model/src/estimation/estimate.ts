import { FIRST_WORD, type Sentences } from "@phrasemill/corpus/portable";
import { type RunOptions, UsageError } from "@phrasemill/runtime/portable";
import type { LanguageModelTables } from "../query/layout.js";
import { packLevels } from "../query/pack.js";
import { quantizeLevels } from "../query/quantize.js";
import { absolute } from "../smoothing/absolute.js";
import { addOne } from "../smoothing/add-one.js";
import { goodTuring } from "../smoothing/good-turing.js";
import { kneserNey } from "../smoothing/kneser-ney.js";
import type { SmoothingMethod } from "../smoothing/method.js";
import { mle } from "../smoothing/mle.js";
import { modifiedKneserNey } from "../smoothing/modified-kneser-ney.js";
import { pitmanYor } from "../smoothing/pitman-yor.js";
import { MAX_ORDER, type ModelLevel } from "../trie/levels.js";
import { countNgrams } from "./count.js";
import { interpolate } from "./interpolate.js";
import { pruningThresholds } from "./prune.js";

export const SMOOTHING_NAMES = [
  "mle",
  "add-one",
  "good-turing",
  "absolute",
  "kneser-ney",
  "modified-kneser-ney",
  "pitman-yor",
] as const;
export type SmoothingName = (typeof SMOOTHING_NAMES)[number];

export const METHODS: Record<SmoothingName, SmoothingMethod> = {
  mle,
  "add-one": addOne,
  "good-turing": goodTuring,
  absolute,
  "kneser-ney": kneserNey,
  "modified-kneser-ney": modifiedKneserNey,
  "pitman-yor": pitmanYor,
};

const TAKING_A_DISCOUNT: readonly SmoothingName[] = ["absolute", "kneser-ney", "modified-kneser-ney"];

export interface EstimateOptions extends RunOptions {
  /** From 1 to 9; 5 by default. */
  order?: number;
  /** `modified-kneser-ney` by default. */
  smoothing?: SmoothingName;
  /** From 0 to 1: the one D of Kneser-Ney or absolute discounting, for all orders. By default it is estimated. */
  discount?: number;
  /** By order, drops the n-grams seen this often or less. The last number serves the higher orders too. */
  prune?: readonly number[];
  /** From order 3 on, also drops the n-grams seen once if less than this share of their order was seen again. */
  leastRecurrence?: number;
  /** Rounds the scores to a byte each, for a model that is several times smaller. */
  quantize?: boolean;
  seed?: number;
  /** A folder in which finished orders are kept until packing, to save memory. */
  spillFolder?: string;
}

/** Ids that the text never uses, or from `vocabularySize` on, score as the unknown word. */
export async function estimateInMemory(
  text: Sentences,
  vocabularySize: number,
  options: Omit<EstimateOptions, "spillFolder"> = {},
): Promise<LanguageModelTables> {
  const levels: ModelLevel[] = [];
  for await (const level of estimateLevels(text, vocabularySize, options)) levels.push(level);
  return tablesOf(levels.length, (depth) => levels[depth], options);
}

export function tablesOf(
  order: number,
  load: (depth: number) => ModelLevel,
  { quantize, signal }: EstimateOptions,
): Promise<LanguageModelTables> {
  return (quantize ? quantizeLevels : packLevels)(order, load, signal);
}

/** From the shortest n-grams up. Except under `pitman-yor`, the counts of three orders at most are held at once. */
export function estimateLevels(
  text: Sentences,
  vocabularySize: number,
  options: EstimateOptions,
): AsyncGenerator<ModelLevel> {
  const { order, smoothing, thresholds } = checkedSettings(options);
  const counted = countNgrams(text, Math.max(vocabularySize, FIRST_WORD), order, options);
  return interpolate(METHODS[smoothing](counted, options), thresholds, options.leastRecurrence);
}

export function checkedSettings(options: EstimateOptions): {
  order: number;
  smoothing: SmoothingName;
  thresholds: number[];
} {
  const { order = 5, smoothing = "modified-kneser-ney", discount, prune = [] } = options;
  if (!Number.isInteger(order) || order < 1 || order > MAX_ORDER) {
    throw new UsageError(`the order must be a whole number from 1 to ${MAX_ORDER}, not ${order}`);
  }
  if (!SMOOTHING_NAMES.includes(smoothing)) {
    throw new UsageError(`unknown smoothing "${smoothing}"; choose from ${SMOOTHING_NAMES.join(", ")}`);
  }
  if (discount !== undefined && !TAKING_A_DISCOUNT.includes(smoothing))
    throw new UsageError(`${smoothing} takes no discount; these do: ${TAKING_A_DISCOUNT.join(", ")}`);
  if (discount !== undefined && !(discount >= 0 && discount <= 1))
    throw new UsageError(`the discount must be from 0 to 1, not ${discount}`);
  return { order, smoothing, thresholds: pruningThresholds(prune, order) };
}
