export { type AlignmentScores, alignmentScores } from "./metrics/alignment-error.js";
export { type BleuDetails, type BleuOptions, bleu } from "./metrics/bleu.js";
export {
  BLEU_SMOOTHING_METHODS,
  BLEU_STATISTICS,
  BleuReference,
  type BleuSmoothing,
  bleuFromStatistics,
} from "./metrics/bleu-statistics.js";
export { CHRF_STATISTICS, type ChrfOptions, chrf, chrfFromStatistics } from "./metrics/chrf.js";
export { type BleuExplanation, type ClippedNgram, explainBleu } from "./metrics/explain-bleu.js";
export {
  type CorpusStatistics,
  corpusScore,
  extractStatistics,
  type Metric,
  type Score,
} from "./metrics/metric.js";
export { type TerDetails, type TerOptions, ter } from "./metrics/ter.js";
export { htmlReport } from "./report/report.js";
export type { NamedText } from "./report/sentences.js";
export { type ComparedScore, compareSystems } from "./significance/compare-systems.js";
export { BLEU_TOKENIZERS, type BleuTokenizer } from "./tokenizers/bleu-tokenizers.js";
