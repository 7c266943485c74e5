export { classTokens, mapTokens } from "./class-tokens.js";
export { type CounterpartModel, learnCounterparts, omittedWords } from "./counterparts.js";
export { findAffiliations } from "./joint-model/affiliation.js";
export {
  ANYWHERE,
  LAST_WORD,
  type NeuralJointModel,
  OUTPUT,
  sourceRow,
  targetRow,
  WINDOW,
  WORD_BEFORE_LAST,
} from "./joint-model/model.js";
export { JointModelScorer } from "./joint-model/scorer.js";
export { type JointModelTask, roundJointModel, trainJointModel } from "./joint-model/train.js";
export { type NameModel, nameModelSchema, nameProbability, trainNameModel } from "./name-model.js";
export { jumpToken, NO_JUMP, OperationGenerator } from "./operation-sequence/operations.js";
export { UnitTable } from "./operation-sequence/unit-table.js";
export { OrderFeatures, type PairwiseOrderModel } from "./pairwise-order/model.js";
export { type PairwiseOrderTask, roundOrderModel, trainPairwiseOrder } from "./pairwise-order/train.js";
export { type Neighbours, type RespellingModel, respellingSchema } from "./respelling/model.js";
export { Respeller, type Respelling } from "./respelling/respeller.js";
export { trainRespelling } from "./respelling/train.js";
