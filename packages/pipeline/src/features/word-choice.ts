import { WordChoice } from "@phrasemill/decoder";
import { type NeuralJointModel, roundJointModel, trainJointModel } from "@phrasemill/feature-models";
import * as v from "valibot";
import { count, learntWeights } from "../model/schemas.js";
import { BROAD_CLASSES, type TrainedFeature } from "./definition.js";

export const wordChoice: TrainedFeature<"word-choice", NeuralJointModel> = {
  name: "word-choice",
  rank: 2,
  initialWeights: { "word-choice": 0.8 },
  classes: { source: BROAD_CLASSES, target: BROAD_CLASSES },
  train: (input) =>
    trainJointModel({ ...input, sourceClasses: input.classes.source, targetClasses: input.classes.target }),
  schema: v.object({
    width: count,
    window: v.optional(count),
    sourceUnits: v.instance(Uint16Array),
    targetUnits: v.instance(Uint16Array),
    sourceUnitCount: count,
    targetUnitCount: count,
    rows: learntWeights,
  }),
  quantize: roundJointModel,
  createFeature: (layout, model, name) => new WordChoice(layout, name, model),
};
