import { LanguageModelFeature } from "@phrasemill/decoder";
import { estimateLanguageModel, type LanguageModelTables } from "@phrasemill/language-model";
import type { TrainedFeature } from "./definition.js";
import { LARGE_CORPUS, ngramTables, quantizeNgrams } from "./ngram-tables.js";

export const languageModel: TrainedFeature<"language-model", LanguageModelTables> = {
  name: "language-model",
  rank: 1,
  initialWeights: { "language-model": 1.7 },
  train({ text, targetVocabularySize, ngrams, prunesNgrams, seed }) {
    const prune =
      prunesNgrams && text.tokens.length > LARGE_CORPUS ? [0, 0, 0, 1].slice(0, ngrams.order) : [];
    return estimateLanguageModel(text, targetVocabularySize, {
      ...ngrams,
      seed,
      prune,
      quantize: prunesNgrams,
      threads: 1,
    });
  },
  schema: ngramTables,
  quantize: quantizeNgrams,
  createFeature: (layout, model, name) => new LanguageModelFeature(layout, name, model),
};
