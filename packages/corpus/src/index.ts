export { inputName, type TextInput } from "./files/bytes.js";
export {
  type DocumentFile,
  type DocumentFileOptions,
  type FileInput,
  fileName,
  formatOfFile,
  readDocument,
} from "./files/document-file.js";
export { type LineOptions, readLineBatches, readLines } from "./files/lines.js";
export { separatedPair } from "./formats/separated.js";
export { isSgm, linesInOrder, parseSgm, type SgmText } from "./formats/sgm.js";
export { textCell } from "./formats/text-cells.js";
export { ParallelCorpusBuilder } from "./ids/corpus-builder.js";
export {
  firstSentences,
  type ParallelCorpus,
  type SentencePairs,
  type Sentences,
  SentencesBuilder,
  selectSentences,
  sentenceAt,
  sentenceCount,
  wordCounts,
} from "./ids/sentences.js";
export { FIRST_WORD, SENTENCE_END, SENTENCE_START, UNKNOWN_WORD, Vocabulary } from "./ids/vocabulary.js";
export { induceWordClasses } from "./ids/word-classes.js";
export { type CorpusSummary, inspectCorpus } from "./loading/inspect-corpus.js";
export { type LoadedCorpus, loadCorpus } from "./loading/load-corpus.js";
export type { CorpusReport, LoadOptions } from "./loading/screen-pairs.js";
export { corpusFiles } from "./pairs/corpus-files.js";
export type { CorpusInput, RawPair } from "./pairs/corpus-input.js";
export { directionInName } from "./pairs/file-languages.js";
export { type ReadOptions, readPairs } from "./pairs/read-pairs.js";
export { onOneLine, type PairFormat, separatedFormat, tmxFormat } from "./pairs/write-pairs.js";
export { areJoined, JOINER, type Segmentation, Segmenter, withoutJoiner } from "./units/segmenter.js";
export { learnUnits } from "./units/unigram.js";
