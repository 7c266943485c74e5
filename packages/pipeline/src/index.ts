export type { EmTrace } from "@phrasemill/alignment";
export {
  type FeatureScore,
  type MissingWord,
  type ReferenceDiagnosis,
  type ScoredTranslation,
  type SearchTrace,
  searchGraphAsDot,
  type TracedHypothesis,
  type TracedPhrase,
  type TracedStack,
} from "@phrasemill/decoder";
export { type BleuExplanation, explainBleu } from "@phrasemill/evaluation";
export {
  type ExtractedPair,
  explainSpan,
  extractPhrasePairs,
  type LinkedPair,
  type Span,
  type SpanVerdict,
} from "@phrasemill/phrase-table";
export { hasText } from "./corrections/check-pairs.js";
export { Learner } from "./corrections/learner.js";
export { readPairsForModel } from "./corrections/pairs-for-model.js";
export { checkModel } from "./inspection/check-model.js";
export type { PhraseExample } from "./inspection/examples.js";
export {
  lookUpPhrase,
  type ModelInfo,
  modelInfo,
  type PhraseEntry,
} from "./inspection/inspect.js";
export type { LineTrace, TraceRequest } from "./inspection/line-trace.js";
export { type TextbookAlignment, traceTextbookAlignment } from "./inspection/textbook-alignment.js";
export { type TextbookExample, traceTextbookSearch } from "./inspection/textbook-search.js";
export { buildIndex, WordIndex } from "./memory/word-index.js";
export { LanguageProfile, sampleWords } from "./model/language-profile.js";
export { isLockedError } from "./model/model-access.js";
export { ModelFile } from "./model/model-file.js";
export { hasGuessedLanguages } from "./model/model-settings.js";
export { StoredAligner, wordsToAlign } from "./model/stored-aligner.js";
export { type UpgradeOptions, upgradeModel } from "./model/upgrade.js";
export { type ExportOptions, exportMoses } from "./moses/export.js";
export { type ImportOptions, importMoses } from "./moses/import.js";
export * from "./public.js";
export { PRESETS, REFINEMENTS, type Refinement, trainOptionsIn } from "./training/options.js";
export { formatBytes, formatCount } from "./training/report.js";
export { isRemovable, retune } from "./training/tuning/retune.js";
export { type LineResult, textOf } from "./translating/assessed-translation.js";
export { LONG_LINE } from "./translating/decoding-pool.js";
export { DocumentWorkers } from "./translating/document-workers.js";
export type { FileReport, Volume } from "./translating/file-report.js";
export { threadsForText } from "./translating/thread-choice.js";
export { translateFile } from "./translating/translate-file.js";
export { MOST_ALTERNATIVES, translatorOptionsIn, WIDEST_BEAM } from "./translating/translator.js";
