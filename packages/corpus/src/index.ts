export type { CorpusFile, CorpusInput, RawPair } from "./corpus-input.js";
export { LanguageProfile, sampleWords } from "./direction/language-profile.js";
export { directionByWords, type ModelSides, readPairsForSides } from "./direction/pairs-for-sides.js";
export { readTermRows, wordListIn } from "./direction/term-rows.js";
export type { AlignedDocument } from "./documents/document-sentence.js";
export { isSureLink, textsOfLink } from "./documents/link-pairs.js";
export { inputName, type TextInput } from "./files/bytes.js";
export {
  type DocumentFile,
  type DocumentFileOptions,
  type FileInput,
  fileName,
  formatOfFile,
  readDocument,
  readTextFile,
  type TextFile,
} from "./files/document-file.js";
export { readLineBatches, readLines } from "./files/lines.js";
export { separatedPair } from "./formats/separated.js";
export { isSgm, linesInOrder, parseSgm, type SgmText } from "./formats/sgm.js";
export { textCell } from "./formats/text-cells.js";
export { firstSentences, selectSentences } from "./ids/sentences.js";
export type { BackgroundSide } from "./loading/corpus-side.js";
export { type CorpusSummary, inspectCorpus } from "./loading/inspect-corpus.js";
export { type LoadedCorpus, loadCorpus } from "./loading/load-corpus.js";
export type { Finding, Review } from "./loading/pair-review.js";
export type { CorpusReport, LoadOptions } from "./loading/screen-pairs.js";
export { type EntryStatus, Lock, lockHash, recordOf } from "./lock/lock.js";
export type { LockRecord } from "./lock/lock-format.js";
export { corpusFiles, filesAt } from "./pairs/corpus-files.js";
export { directionInName, languageOfPart, languagesOfFiles } from "./pairs/file-languages.js";
export { readLinks } from "./pairs/read-links.js";
export { type ReadOptions, readPairs } from "./pairs/read-pairs.js";
export { describeShift, findShift, type Lengths, lengthsDisagree } from "./pairs/shifts.js";
export { onOneLine, type PairFormat, separatedFormat, tmxFormat } from "./pairs/write-pairs.js";
export * from "./portable.js";
export { learnUnits } from "./units/unigram.js";
