export { type AlignmentScores, alignmentScores } from "./alignment-error.js";
export { type BleuDetails, type BleuOptions, bleu } from "./bleu.js";
export {
  BLEU_SMOOTHING_METHODS,
  BLEU_STATISTICS,
  BleuReference,
  type BleuSmoothing,
  bleuFromStatistics,
} from "./bleu-statistics.js";
export { type ChrfOptions, chrf } from "./chrf.js";
export { type ComparedScore, compareSystems } from "./compare.js";
export { type CorpusStatistics, corpusScore, extractStatistics, type Metric, type Score } from "./metric.js";
export { htmlReport } from "./report.js";
export type { NamedText } from "./report-sentences.js";
export { type TerDetails, type TerOptions, ter } from "./ter.js";
export { BLEU_TOKENIZERS, type BleuTokenizer } from "./tokenizers.js";
