import { type OperationModel, OperationSequence } from "@phrasemill/decoder";
import { corpusOperations, mapTokens } from "@phrasemill/feature-models";
import { estimateLanguageModel } from "@phrasemill/language-model";
import * as v from "valibot";
import type { TrainedFeature } from "./definition.js";
import { ngramTables, quantizeNgrams, secondaryModelOptions } from "./ngram-tables.js";

const ORDER = 5;
const classes = v.optional(v.instance(Int32Array));

export const operationSequence: TrainedFeature<"operation-sequence", OperationModel> = {
  name: "operation-sequence",
  rank: 5,
  initialWeights: { "operation-sequence": 0.1 },
  async train(input) {
    const { source: sourceClasses, target: targetClasses } = input.classes;
    const pairs = {
      source: mapTokens(input.source, sourceClasses),
      target: mapTokens(input.target, targetClasses),
    };
    const { text, vocabularySize, units } = corpusOperations(pairs, input.links);
    const tables = await estimateLanguageModel(text, vocabularySize, secondaryModelOptions(ORDER, input));
    return { ...tables, units, sourceClasses, targetClasses };
  },
  schema: v.intersect([
    ngramTables,
    v.object({ units: v.instance(Int32Array), sourceClasses: classes, targetClasses: classes }),
  ]),
  quantize: quantizeNgrams,
  createFeature: (layout, model, name) => new OperationSequence(layout, name, model),
};
