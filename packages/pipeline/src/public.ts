/** The published library. All that is exported here is kept in every later release. */
export { FileError, PhrasemillError, type Progress, UsageError } from "@phrasemill/runtime";
export type { Correction, TextPair } from "./learning/correction.js";
export { train } from "./train.js";
export type { TrainOptions } from "./training/options.js";
export type { TrainingReport } from "./training/report.js";
export type { ForcedPhrase, TranslatedPhrase, Translation } from "./translation.js";
export { Translator, type TranslatorOptions } from "./translator.js";
