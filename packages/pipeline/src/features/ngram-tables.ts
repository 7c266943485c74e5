/** What the features that are n-gram models have in common. */
import {
  type EstimateOptions,
  type LanguageModelTables,
  quantizeLanguageModel,
} from "@phrasemill/language-model";
import * as v from "valibot";
import { count } from "../model/schemas.js";
import type { FeatureInput } from "./definition.js";

/** Past this many words, the n-gram models drop their long n-grams seen only once. */
export const LARGE_CORPUS = 1_000_000;

export const ngramTables: v.GenericSchema<unknown, LanguageModelTables> = v.object({
  order: count,
  vocabularySize: count,
  ngramCounts: v.array(count),
  cells: v.instance(Int32Array),
  firstChildren: v.optional(v.instance(Int32Array)),
  backoffCodes: v.optional(v.instance(Uint8Array)),
  shorterStates: v.optional(v.instance(Int32Array)),
});

export async function quantizeNgrams<Model extends LanguageModelTables>(model: Model): Promise<Model> {
  return { ...model, ...(await quantizeLanguageModel(model)) };
}

/** For the n-gram models beside the language model, which `--order` and `--smoothing` leave alone. */
export function secondaryModelOptions(
  order: number,
  { prunesNgrams, target, ngrams }: FeatureInput,
): EstimateOptions {
  const prune = prunesNgrams && target.tokens.length > LARGE_CORPUS ? [0, 0, 1] : [];
  return { order, prune, quantize: prunesNgrams, spillFolder: ngrams.spillFolder, threads: 1 };
}
