/** The door to the part of this package that uses nothing of Node.js. */

export { ParallelCorpusBuilder } from "./ids/corpus-builder.js";
export {
  type ParallelCorpus,
  type SentencePairs,
  type Sentences,
  SentencesBuilder,
  sentenceAt,
  sentenceCount,
  wordCounts,
} from "./ids/sentences.js";
export { FIRST_WORD, SENTENCE_END, SENTENCE_START, UNKNOWN_WORD, Vocabulary } from "./ids/vocabulary.js";
export { induceWordClasses } from "./ids/word-classes.js";
export { areJoined, JOINER, type Segmentation, Segmenter, withoutJoiner } from "./units/segmenter.js";
