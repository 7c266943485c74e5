import { FIRST_WORD, type Sentences } from "@phrasemill/corpus";
import { checkpoint, type RunOptions, UsageError } from "@phrasemill/runtime";
import { countNgrams } from "./count.js";
import { interpolate } from "./interpolate.js";
import type { LanguageModelTables } from "./layout.js";
import { MAX_ORDER, type ModelLevel } from "./ngrams.js";
import { pack } from "./pack.js";
import { dropRare, pruningThresholds } from "./prune.js";
import { absolute } from "./smoothing/absolute.js";
import { addOne } from "./smoothing/add-one.js";
import { goodTuring } from "./smoothing/good-turing.js";
import { kneserNey } from "./smoothing/kneser-ney.js";
import type { SmoothingMethod } from "./smoothing/method.js";
import { mle } from "./smoothing/mle.js";
import { modifiedKneserNey } from "./smoothing/modified-kneser-ney.js";
import { pitmanYor } from "./smoothing/pitman-yor.js";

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

const METHODS: Record<SmoothingName, SmoothingMethod> = {
  mle,
  "add-one": addOne,
  "good-turing": goodTuring,
  absolute,
  "kneser-ney": kneserNey,
  "modified-kneser-ney": modifiedKneserNey,
  "pitman-yor": pitmanYor,
};

export interface EstimateOptions extends RunOptions {
  /** From 1 to 9; 5 by default. */
  order?: number;
  /** `modified-kneser-ney` by default. */
  smoothing?: SmoothingName;
  /** By order, drops the n-grams seen this often or less. The last number serves the higher orders too. */
  prune?: readonly number[];
  seed?: number;
}

/** Ids that the text never uses, or from `vocabularySize` on, score as the unknown word. */
export async function estimateLanguageModel(
  text: Sentences,
  vocabularySize: number,
  options: EstimateOptions = {},
): Promise<LanguageModelTables> {
  return pack(await estimateLevels(text, vocabularySize, options), options.signal);
}

export async function estimateLevels(
  text: Sentences,
  vocabularySize: number,
  options: EstimateOptions,
): Promise<ModelLevel[]> {
  const { order, smoothing, thresholds } = checkedSettings(options);
  const { signal } = options;
  const levels = await countNgrams(text, Math.max(vocabularySize, FIRST_WORD), order, options);
  const smoothed = await METHODS[smoothing](levels, options);
  await checkpoint(signal);
  return dropRare(await interpolate(levels, smoothed, thresholds, signal), levels, thresholds);
}

export function checkedSettings(options: EstimateOptions): {
  order: number;
  smoothing: SmoothingName;
  thresholds: number[];
} {
  const { order = 5, smoothing = "modified-kneser-ney", prune = [] } = options;
  if (!Number.isInteger(order) || order < 1 || order > MAX_ORDER) {
    throw new UsageError(`the order must be a whole number from 1 to ${MAX_ORDER}, not ${order}`);
  }
  if (!SMOOTHING_NAMES.includes(smoothing)) {
    throw new UsageError(`unknown smoothing "${smoothing}"; choose from ${SMOOTHING_NAMES.join(", ")}`);
  }
  return { order, smoothing, thresholds: pruningThresholds(prune, order) };
}
