import {
  type ParallelCorpus,
  type Sentences,
  sentenceCount,
  type Vocabulary,
  wordCounts,
} from "@phrasemill/corpus";

const VIEWS = [
  { units: 8000, leastSparsity: 0.05 },
  { units: 2000, leastSparsity: 0.08 },
];
/** Fewer pairs teach no units; past so many words, whole ones do as well in a fraction of the time. */
const FEWEST_PAIRS = 500;
const MOST_WORDS = 1_000_000;

/** By Good-Turing, the share of a new text's words that are unknown is that of the words seen once, and not `listed`. */
export function shareOfNewWords(text: Sentences, vocabulary: Vocabulary, listed?: Sentences): number {
  const counts = wordCounts(text, vocabulary.size);
  for (const word of listed?.tokens ?? []) counts[word] = 0;
  return counts.filter((count) => count === 1).length / Math.max(1, text.tokens.length);
}

/** The share of new words on the side that has more; 0 for a corpus that is too small or too large for units. */
function sparsityOf({ source, target, sourceVocabulary, targetVocabulary }: ParallelCorpus): number {
  if (sentenceCount(source) < FEWEST_PAIRS || source.tokens.length + target.tokens.length > MOST_WORDS)
    return 0;
  return Math.max(shareOfNewWords(source, sourceVocabulary), shareOfNewWords(target, targetVocabulary));
}

/** Whether a corpus is small for its languages, so that many words of a new sentence are unknown. */
export function isSparse(corpus: ParallelCorpus): boolean {
  return sparsityOf(corpus) >= VIEWS[0].leastSparsity;
}

/** The sizes of the views of units that are worth a try. */
export function usualUnits(corpus: ParallelCorpus): number[] {
  const sparsity = sparsityOf(corpus);
  return VIEWS.filter(({ leastSparsity }) => sparsity >= leastSparsity).map(({ units }) => units);
}
