/** This file is the published library, so all that it exports is kept in every later release. */
export type {
  Correction,
  ForcedPhrase,
  MemoryMatch,
  TextPair,
  TranslatedPhrase,
  Translation,
} from "@phrasemill/engine";
export { FileError, PhrasemillError, type Progress, type RunOptions, UsageError } from "@phrasemill/runtime";
export type { DialectName } from "@phrasemill/text";
export { type TrainingReport, type TrainOptions, train } from "@phrasemill/training";
export type { TranslatorOptions } from "./engines/options.js";
export type { DocumentOptions, TranslatedDocument } from "./files/translate-content.js";
export { Translator } from "./translator.js";
