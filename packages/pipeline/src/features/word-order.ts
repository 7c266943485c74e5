import { WordOrder } from "@phrasemill/decoder";
import { type PairwiseOrderModel, roundOrderModel, trainPairwiseOrder } from "@phrasemill/feature-models";
import * as v from "valibot";
import { count, learntWeights } from "../model/schemas.js";
import { BROAD_CLASSES, type TrainedFeature } from "./definition.js";

export const wordOrder: TrainedFeature<"word-order", PairwiseOrderModel> = {
  name: "word-order",
  rank: 3,
  initialWeights: { "word-order-swapped": 0.5, "word-order-kept": 0.7 },
  classes: { source: BROAD_CLASSES },
  train: (input) =>
    trainPairwiseOrder({ ...input, sourceClasses: input.classes.source, reach: input.distortionLimit }),
  schema: v.object({
    reach: count,
    sourceClasses: v.instance(Int32Array),
    weights: learntWeights,
  }),
  quantize: roundOrderModel,
  createFeature: (layout, model, name) => new WordOrder(layout, name, model),
};
