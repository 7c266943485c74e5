export { readArpa } from "./arpa/reader.js";
export { writeArpa } from "./arpa/writer.js";
export {
  type EstimateOptions,
  estimateLanguageModel,
  SMOOTHING_NAMES,
  type SmoothingName,
} from "./estimation/estimate.js";
export { fitMixtureWeights, mixLanguageModels, mixtureWeights } from "./estimation/mixture.js";
export { trainArpa } from "./estimation/train-arpa.js";
export { type BackoffStep, explainBackoff } from "./explanation/explain-backoff.js";
export { explainSmoothing, type SmoothingTerm } from "./explanation/explain-smoothing.js";
export type { ExplainedSentence } from "./explanation/explained-text.js";
export { readText } from "./input/read-text.js";
export * from "./portable.js";
export { type SentenceScore, scoreText } from "./query/perplexity.js";
export { quantizeLanguageModel } from "./query/quantize.js";
