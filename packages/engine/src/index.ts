export {
  type AssessedTranslation,
  assessed,
  type LineResult,
  type PlainTranslation,
  textOf,
} from "./assessed-translation.js";
export { MOST_COMPLETIONS } from "./completion/completer.js";
export { type NextWordExample, nextWordExamples } from "./completion/examples.js";
export { FIXED_INPUTS, INPUT_NAMES } from "./completion/weights.js";
export { assessorOf } from "./confidence/assessor.js";
export { calibrate, type JudgedEvidence } from "./confidence/calibration.js";
export type { Evidence } from "./confidence/evidence.js";
export { CorrectionIndex } from "./corrections/correction-index.js";
export { CurrentTables } from "./corrections/current-tables.js";
export { type ListedCorrection, listedCorrections } from "./editing/correction-list.js";
export { type Draft, draftOf } from "./editing/draft.js";
export { type FoundSentence, findSentences, type SentenceSearch } from "./editing/find-sentences.js";
export { sentenceSpans } from "./editing/sentence-spans.js";
export type { SentenceSpan } from "./editing/wrapped-lines.js";
export { Engine } from "./engine.js";
export { findExamples, type PhraseExample } from "./inspection/examples.js";
export { type LineTrace, type TraceRequest, traceLine } from "./inspection/line-trace.js";
export { type PhraseEntry, phraseEntries } from "./inspection/phrase-entries.js";
export { entriesLike, skeletonHash } from "./memory/approved-texts.js";
export { buildIndex, WordIndex } from "./memory/word-index.js";
export type {
  AlignedCorrection,
  AlignedSentence,
  Correction,
  EntryPair,
  TextPair,
} from "./model/correction.js";
export type { ApprovedText, IndexTables, MemoryEntries, MemoryTables } from "./model/memory-tables.js";
export { asNoisyChannel, NOISY_CHANNEL_WEIGHTS } from "./model/noisy-channel.js";
export type { Habits, LinkedPairs, ModelReader, Side } from "./model/reader.js";
export type {
  Calibration,
  CombinationSettings,
  DecodingSettings,
  Languages,
  ModelText,
  UnitViewSettings,
  ViewSettings,
} from "./model/settings.js";
export {
  count,
  type FeatureModel,
  featureFactory,
  kindOfFeature,
  trainedFeature,
  WORD_MODEL,
} from "./model/trained-features.js";
export type { BuiltWord, ForcedPhrase, MemoryMatch, TranslatedPhrase, Translation } from "./translation.js";
export { Combination } from "./views/combination.js";
export { combinationOf } from "./views/combined-decoder.js";
export { ngramInputs } from "./views/ngram-evidence.js";
export { ORDERS } from "./views/ngrams.js";
export { respeltName } from "./views/respelt-copies.js";
export { inWholeWords } from "./views/whole-words.js";
