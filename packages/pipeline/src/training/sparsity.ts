import { type ParallelCorpus, type Sentences, sentenceCount, type Vocabulary } from "@phrasemill/corpus";

const LEAST_SHARE_OF_NEW_WORDS = 0.05;
/** Fewer pairs teach no units; past so many words, whole ones do as well in a fraction of the time. */
const FEWEST_PAIRS = 500;
const MOST_WORDS = 1_000_000;

export function wordCounts({ tokens }: Sentences, { size }: Vocabulary): Int32Array {
  const counts = new Int32Array(size);
  for (let at = 0; at < tokens.length; at++) counts[tokens[at]]++;
  return counts;
}

/** By Good-Turing, the share of a new text's words that are unknown is that of the words seen once, and not `listed`. */
export function shareOfNewWords(text: Sentences, vocabulary: Vocabulary, listed?: Sentences): number {
  const counts = wordCounts(text, vocabulary);
  for (const word of listed?.tokens ?? []) counts[word] = 0;
  return counts.filter((count) => count === 1).length / Math.max(1, text.tokens.length);
}

/** Whether a corpus is small for its languages, so that many words of a new sentence are unknown on some side. */
export function isSparse({ source, target, sourceVocabulary, targetVocabulary }: ParallelCorpus): boolean {
  if (sentenceCount(source) < FEWEST_PAIRS || source.tokens.length + target.tokens.length > MOST_WORDS)
    return false;
  return (
    Math.max(shareOfNewWords(source, sourceVocabulary), shareOfNewWords(target, targetVocabulary)) >=
    LEAST_SHARE_OF_NEW_WORDS
  );
}
