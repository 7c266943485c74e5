export { learnAvoidedWords } from "./avoided-words.js";
export { classTokens, mapTokens } from "./class-tokens.js";
export { withCompoundLinks } from "./compounds/links.js";
export { type CompoundModel, compoundSchema, joinedWord } from "./compounds/model.js";
export { Splitter } from "./compounds/splitter.js";
export { compoundParts, joinsWords, trainCompounds } from "./compounds/train.js";
export { withCounterpartLinks } from "./counterpart-links.js";
export { type CounterpartModel, counterpartsOf, learnCounterparts } from "./counterparts.js";
export { findAffiliations } from "./joint-model/affiliation.js";
export type { NeuralJointModel } from "./joint-model/model.js";
export { JointModelScorer } from "./joint-model/scorer.js";
export { roundJointModel, trainJointModel } from "./joint-model/train.js";
export {
  LEAST_NAME_SHARE,
  learnNameHabits,
  type NameHabits,
  type NameShares,
  shapeOfWord,
} from "./name-habits.js";
export { type NameModel, nameModelSchema, nameProbability, trainNameModel } from "./name-model.js";
export {
  asOrdinal,
  digitsOf,
  isAmount,
  learnNumberHabits,
  type NumberHabits,
  withSeparators,
} from "./number-habits.js";
export { jumpToken, NO_JUMP, OperationGenerator } from "./operation-sequence/operations.js";
export { UnitTable } from "./operation-sequence/unit-table.js";
export { OrderFeatures, type PairwiseOrderModel } from "./pairwise-order/model.js";
export { roundOrderModel, trainPairwiseOrder } from "./pairwise-order/train.js";
export { type RespellingModel, respellingSchema } from "./respelling/model.js";
export { Respeller } from "./respelling/respeller.js";
export { trainRespelling } from "./respelling/train.js";
