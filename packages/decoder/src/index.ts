export { MAX_DISTORTION_LIMIT } from "./coverage.js";
export { Decoder, type DecoderSettings, type Guidance, type SentenceDecoder } from "./decoder.js";
export { AvoidedWords } from "./features/avoided-words.js";
export { type ContextFeature, FeatureLayout, type FuzzyMatch } from "./features/feature-function.js";
export { LanguageModelFeature } from "./features/language-model.js";
export { OperationSequence } from "./features/operation-sequence.js";
export { TextEdges } from "./features/text-edges.js";
export { WordChoice } from "./features/word-choice.js";
export { WordOmission } from "./features/word-omission.js";
export { WordOrder } from "./features/word-order.js";
export { createFeatures, type FeatureFactory, type TranslationModel } from "./model.js";
export { type Derivation, type DerivationPhrase, sumValues } from "./nbest/derivation.js";
export { CONSENSUS, EVIDENCE_SIZE, posteriors, withConsensus } from "./reranking/consensus.js";
export type { SearchSpace, SpanOption } from "./search-space.js";
export { searchGraphAsDot } from "./trace/dot.js";
export type {
  MissingWord,
  ReferenceDiagnosis,
  SearchTrace,
  TracedHypothesis,
  TracedPhrase,
  TracedStack,
} from "./trace/search-trace.js";
export { WatchedSearch } from "./trace/watched-search.js";
export { Affixes } from "./translation-options/affixes.js";
export type { Constraint } from "./translation-options/constraints.js";
export type { RepairScope } from "./translation-options/unknown-words.js";
export { WordTranslations } from "./translation-options/word-translations.js";
