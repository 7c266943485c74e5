/** What the features that are n-gram models have in common. */
import {
  type EstimateOptions,
  type LanguageModelTables,
  quantizeLanguageModel,
} from "@phrasemill/language-model";
import { WORKED_EXAMPLE_WORDS } from "@phrasemill/phrase-table";
import * as v from "valibot";
import { count } from "../model/schemas.js";
import type { FeatureInput } from "./definition.js";

/** In words. Up to the first, no n-gram is dropped; past the second, all long ones that were seen only once. */
export const TINY_CORPUS = 50_000;
export const LARGE_CORPUS = 1_000_000;
/** In between, those go that are unlikely to come again. */
const LEAST_RECURRENCE = 0.04;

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

/** What `ngram-pruning` means for a text of so many words. Past `pruneFrom`, the thresholds `prune` apply. */
export function pruningOptions(
  { prunesNgrams }: FeatureInput,
  words: number,
  prune: readonly number[],
  pruneFrom: number = LARGE_CORPUS,
): EstimateOptions {
  if (!prunesNgrams || words <= WORKED_EXAMPLE_WORDS) return {};
  const leastRecurrence = words > TINY_CORPUS ? LEAST_RECURRENCE : 0;
  return { quantize: true, leastRecurrence, prune: words > pruneFrom ? prune : [] };
}
