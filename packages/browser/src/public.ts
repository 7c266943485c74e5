/** This file is `phrasemill/browser`, so all that it exports is kept in every later release. */
export type {
  Correction,
  ForcedPhrase,
  Languages,
  MemoryMatch,
  TextPair,
  TranslatedPhrase,
  Translation,
} from "@phrasemill/engine";
export type {
  CompleteOptions,
  DocumentOptions,
  ExplainOptions,
  TranslatedDocument,
} from "@phrasemill/pipeline/portable";
export { FileError, PhrasemillError, type Progress, UsageError } from "@phrasemill/runtime/portable";
export type { DialectName } from "@phrasemill/text";
export { Translator, type TranslatorOptions } from "./translator.js";
