export { inputName, type TextInput } from "./bytes.js";
export { type FillOptions, type FillReport, fillCatalogue, isCatalogue } from "./catalogue.js";
export { corpusFiles } from "./corpus-files.js";
export type { CorpusInput, RawPair } from "./corpus-input.js";
export { separatedPair } from "./formats/separated.js";
export { type CorpusSummary, inspectCorpus } from "./inspect-corpus.js";
export type { FixedText, SentenceTranslation } from "./keep-protected.js";
export { standardCode } from "./languages.js";
export { type LineOptions, readLineBatches, readLines, splitWords } from "./lines.js";
export { type LoadedCorpus, loadCorpus } from "./load-corpus.js";
export type { PreparedLine } from "./prepared-line.js";
export { readPairs } from "./read-pairs.js";
export type { CorpusReport, LoadOptions } from "./screen-pairs.js";
export {
  type ParallelCorpus,
  type SentencePairs,
  type Sentences,
  SentencesBuilder,
  selectSentences,
  sentenceAt,
  sentenceCount,
} from "./sentences.js";
export { isUnspaced } from "./spacing.js";
export { TextCodec } from "./text-codec.js";
export { type TextSettings, tokenizedText } from "./text-settings.js";
export { tokenize } from "./tokenizer.js";
export { FIRST_WORD, SENTENCE_END, SENTENCE_START, UNKNOWN_WORD, Vocabulary } from "./vocabulary.js";
export { induceWordClasses } from "./word-classes.js";
export { onOneLine, type PairFormat, separatedFormat, tmxFormat } from "./write-pairs.js";
