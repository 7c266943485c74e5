import { WordOmission } from "@phrasemill/decoder";
import { type CounterpartModel, learnCounterparts } from "@phrasemill/feature-models";
import * as v from "valibot";
import { count } from "../model/schemas.js";
import type { TrainedFeature } from "./definition.js";

export const wordOmission: TrainedFeature<"word-omission", CounterpartModel> = {
  name: "word-omission",
  rank: 7,
  initialWeights: { "word-omission": 0.7 },
  train: (input) => ({
    ...learnCounterparts(input, input.links, input.targetVocabularySize),
    areLinked: true,
  }),
  schema: v.object({
    costs: v.instance(Float32Array),
    offsets: v.instance(Int32Array),
    counterparts: v.instance(Int32Array),
    targetVocabularySize: count,
    areLinked: v.optional(v.boolean()),
  }),
  createFeature: (layout, model, name) => new WordOmission(layout, name, model),
};
