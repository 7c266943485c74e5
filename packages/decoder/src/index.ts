export {
  Decoder,
  type DecoderSettings,
  type Derivation,
  type DerivationPhrase,
  sumValues,
} from "./decoder.js";
export type { ContextFeature, FeatureLayout } from "./features/feature-function.js";
export { LanguageModelFeature } from "./features/language-model.js";
export { type OperationModel, OperationSequence } from "./features/operation-sequence.js";
export { UNKNOWN_WORD_PENALTY } from "./features/penalties.js";
export { WordChoice } from "./features/word-choice.js";
export { WordOrder } from "./features/word-order.js";
export { createFeatures, type FeatureFactory } from "./model.js";
export { CONSENSUS } from "./nbest/consensus.js";
export { MAX_DISTORTION_LIMIT } from "./search/coverage.js";
export type { Constraint } from "./translation-options/constraints.js";
export type { RepairScope } from "./translation-options/unknown-words.js";
