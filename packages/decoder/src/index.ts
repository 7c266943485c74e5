export { CONSENSUS } from "./consensus.js";
export { type ChoiceTask, learnChoice } from "./context/learn-choice.js";
export { learnOrder, type OrderTask } from "./context/learn-order.js";
export { MAX_DISTORTION_LIMIT } from "./coverage.js";
export {
  Decoder,
  type DecoderSettings,
  type Derivation,
  sumValues,
  type TranslatedPhrase,
} from "./decoder.js";
export { UNKNOWN_WORD_PENALTY } from "./features/penalties.js";
export { createFeatures, type SequenceModel } from "./model.js";
export { tellCorpus } from "./operation-units.js";
export type { Pin } from "./pins.js";
export type { RepairScope } from "./unknown-words.js";
