import { LanguageModelFeature } from "@phrasemill/decoder";
import { estimateLanguageModel, type LanguageModelTables } from "@phrasemill/language-model";
import type { TrainedFeature } from "./definition.js";
import { ngramTables, pruningOptions, quantizeNgrams } from "./ngram-tables.js";

export const languageModel: TrainedFeature<"language-model", LanguageModelTables> = {
  name: "language-model",
  rank: 1,
  initialWeights: { "language-model": 1.7 },
  train(input) {
    const { text, targetVocabularySize, ngrams, seed } = input;
    const pruning = pruningOptions(input, text.tokens.length, [0, 0, 0, 1].slice(0, ngrams.order));
    return estimateLanguageModel(text, targetVocabularySize, { ...ngrams, ...pruning, seed, threads: 1 });
  },
  schema: ngramTables,
  quantize: quantizeNgrams,
  createFeature: (layout, model, name) => new LanguageModelFeature(layout, name, model),
};
