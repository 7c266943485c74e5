import type { OperationModel } from "@phrasemill/decoder";
import { BROAD_CLASSES, type TrainedFeature } from "./definition.js";
import { operationSequence } from "./operation-sequence.js";

export const classOperationSequence: TrainedFeature<"class-operation-sequence", OperationModel> = {
  ...operationSequence,
  name: "class-operation-sequence",
  rank: 6,
  initialWeights: { "class-operation-sequence": 0.4 },
  classes: { source: BROAD_CLASSES, target: BROAD_CLASSES },
};
