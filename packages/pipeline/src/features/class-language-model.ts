import { LanguageModelFeature } from "@phrasemill/decoder";
import { mapTokens } from "@phrasemill/feature-models";
import { estimateLanguageModel, type LanguageModelTables } from "@phrasemill/language-model";
import * as v from "valibot";
import type { TrainedFeature } from "./definition.js";
import { LARGE_CORPUS, ngramTables, pruningOptions, quantizeNgrams, TINY_CORPUS } from "./ngram-tables.js";

const ORDER = 7;

export const classLanguageModel: TrainedFeature<
  "class-language-model",
  LanguageModelTables & { tokenOf: Int32Array }
> = {
  name: "class-language-model",
  rank: 4,
  initialWeights: { "class-language-model": 0.6 },
  classes: { text: 150 },
  // Classes stand in for words that are too rare to model. With this much text they add nothing.
  mostWords: LARGE_CORPUS,
  async train(input) {
    const tokenOf = input.classes.text;
    const size = tokenOf.reduce((most, token) => Math.max(most, token)) + 1;
    // The language model holds the rare n-grams of words, and those of their classes add nothing.
    const pruning = pruningOptions(input, input.target.tokens.length, [0, 0, 1], TINY_CORPUS);
    const options = { order: ORDER, ...pruning, spillFolder: input.ngrams.spillFolder, threads: 1 };
    return { ...(await estimateLanguageModel(mapTokens(input.text, tokenOf), size, options)), tokenOf };
  },
  schema: v.intersect([ngramTables, v.object({ tokenOf: v.instance(Int32Array) })]),
  quantize: quantizeNgrams,
  createFeature: (layout, model, name) => new LanguageModelFeature(layout, name, model, model.tokenOf),
};
