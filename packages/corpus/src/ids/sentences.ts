import { IntList, sharedCopy } from "@phrasemill/runtime/portable";
import type { Vocabulary } from "./vocabulary.js";

/** Sentence n is `tokens[offsets[n]]` up to `tokens[offsets[n + 1]]`. Both arrays are in shared memory. */
export interface Sentences {
  tokens: Int32Array;
  offsets: Int32Array;
}

/** Two sides with equally many sentences. */
export interface SentencePairs {
  source: Sentences;
  target: Sentences;
}

/** Sentence pairs with their spellings. Workers are sent the pairs alone. */
export interface ParallelCorpus extends SentencePairs {
  sourceVocabulary: Vocabulary;
  targetVocabulary: Vocabulary;
}

export function sentenceCount(sentences: Sentences): number {
  return sentences.offsets.length - 1;
}

/** One sentence's ids, without a copy. */
export function sentenceAt(sentences: Sentences, index: number): Int32Array {
  return sentences.tokens.subarray(sentences.offsets[index], sentences.offsets[index + 1]);
}

/** By word id: how often the text has it. */
export function wordCounts({ tokens }: Sentences, vocabularySize: number): Int32Array {
  const counts = new Int32Array(vocabularySize);
  for (let at = 0; at < tokens.length; at++) counts[tokens[at]]++;
  return counts;
}

export class SentencesBuilder {
  private readonly tokens = new IntList();
  private readonly offsets = new IntList();

  constructor() {
    this.offsets.push(0);
  }

  add(ids: ArrayLike<number>): void {
    for (let position = 0; position < ids.length; position++) this.tokens.push(ids[position]);
    this.offsets.push(this.tokens.length);
  }

  /** Adds a sentence, and its new words to `vocabulary`. */
  addWords(words: readonly string[], vocabulary: Vocabulary): void {
    for (const word of words) this.tokens.push(vocabulary.add(word));
    this.offsets.push(this.tokens.length);
  }

  build(): Sentences {
    return { tokens: sharedCopy(this.tokens.view()), offsets: sharedCopy(this.offsets.view()) };
  }
}

/** Without a copy. */
export function firstSentences({ tokens, offsets }: Sentences, count: number): Sentences {
  return { tokens: tokens.subarray(0, offsets[count]), offsets: offsets.subarray(0, count + 1) };
}

/** The sentences at `indices`, in that order. */
export function selectSentences(sentences: Sentences, indices: Iterable<number>): Sentences {
  const builder = new SentencesBuilder();
  for (const index of indices) builder.add(sentenceAt(sentences, index));
  return builder.build();
}
