export { ALIGNER_NAMES, type AlignOptions, alignCorpus } from "./align-corpus.js";
export type { ParameterTable } from "./em/parameter-tables.js";
export { TrainedAligner, type WordPair } from "./joint/trained-aligner.js";
export { readHeldOut } from "./lexicon/held-out.js";
export { FEATURE_SETS, type FeatureSet } from "./lexicon/lexicon.js";
export { putLexicon, readLexicon } from "./lexicon/lexicon-file.js";
export type { Perplexity } from "./lexicon/perplexity.js";
export { scoreLexicon } from "./lexicon/score.js";
export { LEXICON_DEFAULTS } from "./lexicon/training/settings.js";
export { type LexiconReport, trainLexicon } from "./lexicon/training/train.js";
export { type DictionaryEntry, dictionaryOf } from "./links/dictionary.js";
export { MAX_SENTENCE_LENGTH } from "./links/limits.js";
export { model1Baselines } from "./models/model1-baseline.js";
export * from "./portable.js";
export {
  type AlignedPair,
  type AlignerParameters,
  alignedPairAt,
  type CorpusAlignment,
  type IterationReport,
} from "./results.js";
export { LINK_DECODINGS, type LinkDecoding } from "./symmetrization/link-decoding.js";
export { symmetrize } from "./symmetrization/symmetrize.js";
export type { EmTrace, TracedIteration, TracedPair } from "./trace/em-trace.js";
export { readStartTable } from "./trace/start-table.js";
export { type TraceOptions, traceEm } from "./trace/trace-em.js";
