export { readArpa, writeArpa } from "./arpa/files.js";
export {
  type EstimateOptions,
  SMOOTHING_NAMES,
  type SmoothingName,
} from "./estimation/estimate.js";
export { fitMixtureWeights, mixLanguageModels, mixtureWeights } from "./estimation/mixture.js";
export { estimateLanguageModel } from "./estimation/spilling.js";
export { trainArpa } from "./estimation/train-arpa.js";
export { type BackoffStep, explainBackoff } from "./explanation/explain-backoff.js";
export { explainSmoothing, type SmoothingTerm } from "./explanation/explain-smoothing.js";
export type { ExplainedSentence } from "./explanation/explained-text.js";
export { readText } from "./input/read-text.js";
export * from "./portable.js";
export type { SentenceScore } from "./query/perplexity.js";
export { quantizeLanguageModel } from "./query/quantize.js";
export { scoreText } from "./query/score-text.js";
