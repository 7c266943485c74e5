export { Decoder, type DecoderSettings, type Guidance } from "./decoder.js";
export type { ContextFeature, FeatureLayout } from "./features/feature-function.js";
export type { FuzzyMatch } from "./features/fuzzy-match.js";
export { LanguageModelFeature } from "./features/language-model.js";
export { type OperationModel, OperationSequence } from "./features/operation-sequence.js";
export { UNKNOWN_WORD_PENALTY } from "./features/penalties.js";
export { TextEdges } from "./features/text-edges.js";
export { WordChoice } from "./features/word-choice.js";
export { WordOmission } from "./features/word-omission.js";
export { WordOrder } from "./features/word-order.js";
export { createFeatures, type FeatureFactory, type TranslationModel } from "./model.js";
export { CONSENSUS, EVIDENCE_SIZE, posteriors, weightSize } from "./nbest/consensus.js";
export { type Derivation, type DerivationPhrase, sumValues } from "./nbest/derivation.js";
export { MAX_DISTORTION_LIMIT } from "./search/coverage.js";
export { searchGraphAsDot } from "./trace/dot.js";
export type {
  FeatureScore,
  MissingWord,
  ReferenceDiagnosis,
  ScoredTranslation,
  SearchTrace,
  TracedHypothesis,
  TracedPhrase,
  TracedSpan,
  TracedStack,
} from "./trace/search-trace.js";
export { WatchedSearch } from "./trace/watched-search.js";
export type { Constraint } from "./translation-options/constraints.js";
export type { RepairScope } from "./translation-options/unknown-words.js";
export { WordTranslations } from "./translation-options/word-translations.js";
export type { Combination, CombinationSettings } from "./views/combination.js";
export { CombinedDecoder, combinationOf, type Views } from "./views/combined-decoder.js";
export { Cooccurrence } from "./views/cooccurrence.js";
export { Guesses, type HeldOutWords } from "./views/guesses.js";
export { ngramInputs } from "./views/ngram-evidence.js";
export { ORDERS } from "./views/ngrams.js";
export { respeltName } from "./views/respelt-copies.js";
export { type SentenceDecoder, UnitDecoder, type ViewDecoder } from "./views/unit-decoder.js";
