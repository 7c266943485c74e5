export { type AlignmentScores, alignmentScores } from "./metrics/alignment-error.js";
export { type BleuDetails, type BleuOptions, bleu } from "./metrics/bleu.js";
export {
  BLEU_SMOOTHING_METHODS,
  BLEU_STATISTICS,
  BleuReference,
  bleuFromStatistics,
} from "./metrics/bleu-statistics.js";
export { CHRF_STATISTICS, chrf, chrfFromStatistics } from "./metrics/chrf.js";
export { type BleuExplanation, explainBleu } from "./metrics/explain-bleu.js";
export { corpusScore, extractStatistics, type Metric } from "./metrics/metric.js";
export { ter } from "./metrics/ter.js";
export { htmlReport } from "./report/report.js";
export type { NamedText } from "./report/sentences.js";
export { type ComparedScore, compareSystems } from "./significance/compare-systems.js";
export { BLEU_TOKENIZERS, type BleuTokenizer } from "./tokenizers/bleu-tokenizers.js";
