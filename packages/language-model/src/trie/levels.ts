/**
 * The n-grams of one order, as a level of a trie. Those that extend n-gram `context` of the level below
 * lie from `starts[context]` up to `starts[context + 1]`. The first level has one context, the empty one,
 * and an entry for every word id.
 */
export interface TrieLevel {
  starts: Int32Array;
  /** Each n-gram's last word. */
  words: Int32Array;
}

export interface CountLevel extends TrieLevel {
  /** Occurrences in the text. The start marker alone has none, as it is never predicted. */
  counts: Int32Array;
  /** Each n-gram without its first word, as an index into the level below. */
  suffixes: Int32Array;
  /** The n-grams that begin with the start marker lie from `sentenceInitialStart` up to `sentenceInitialEnd`. */
  sentenceInitialStart: number;
  sentenceInitialEnd: number;
}

/** A level of a back-off model, in log10 as in an ARPA file. */
export interface ModelLevel extends TrieLevel {
  /** NaN marks a word that the model lacks, or a longer n-gram that is listed only as a context. */
  probabilities: Float32Array;
  /** Empty at the highest order. NaN asks for the weight that makes the context's distribution sum to 1. */
  backoffs: Float32Array;
}

export const MAX_ORDER = 9;

/** What ARPA files write for the logarithm of zero. */
export const LOG_ZERO = -99;

/** Below this, what is left of a sum of 32-bit floats is only their rounding. */
export const ROUNDING_ERROR = 1e-7;

export function unigramLevel(vocabularySize: number): TrieLevel {
  const words = new Int32Array(vocabularySize);
  for (let word = 0; word < vocabularySize; word++) words[word] = word;
  return { starts: Int32Array.of(0, vocabularySize), words };
}

export function toLog10(probability: number): number {
  return probability > 0 ? Math.log(probability) * Math.LOG10E : LOG_ZERO;
}
