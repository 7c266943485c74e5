export { readArpa } from "./arpa-reader.js";
export { writeArpa } from "./arpa-writer.js";
export {
  type EstimateOptions,
  estimateLanguageModel,
  SMOOTHING_NAMES,
  type SmoothingName,
} from "./estimate.js";
export { LanguageModel } from "./language-model.js";
export { EMPTY_STATE, type LanguageModelTables } from "./layout.js";
