/** The published library. All that is exported here is kept in every later release. */
export { FileError, PhrasemillError, type Progress, UsageError } from "@phrasemill/runtime";
export type { Correction, TextPair } from "./corrections/correction.js";
export type { TrainOptions } from "./training/options.js";
export type { TrainingReport } from "./training/report.js";
export { train } from "./training/train.js";
export type { DocumentOptions, TranslatedDocument } from "./translating/translate-content.js";
export type { ForcedPhrase, MemoryMatch, TranslatedPhrase, Translation } from "./translating/translation.js";
export { Translator, type TranslatorOptions } from "./translating/translator.js";
