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
export { fitMixtureWeights, mixLanguageModels, mixtureWeights } from "./mix.js";
export { type ScoreOptions, type SentenceScore, scoreText, type TextScore, type WordScore } from "./score.js";
export { readText, type TextOptions } from "./text.js";
export { type ArpaReport, trainArpa } from "./train-arpa.js";
