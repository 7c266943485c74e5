export { inputName, readLineBatches, readLines, splitWords, type TextInput } from "./lines.js";
export {
  type ParallelCorpus,
  type SentencePairs,
  type Sentences,
  SentencesBuilder,
  selectSentences,
  sentenceAt,
  sentenceCount,
} from "./sentences.js";
export { FIRST_WORD, SENTENCE_END, SENTENCE_START, UNKNOWN_WORD, Vocabulary } from "./vocabulary.js";
