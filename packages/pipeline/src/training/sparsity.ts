import {
  type ParallelCorpus,
  type Sentences,
  sentenceCount,
  type Vocabulary,
  wordCounts,
} from "@phrasemill/corpus";
import { Splitter } from "@phrasemill/feature-models";

const VIEWS = [
  { units: 8000, leastSparsity: 0.05 },
  { units: 2000, leastSparsity: 0.08 },
];
/** Fewer pairs teach no units; past so many words, whole ones do as well in a fraction of the time. */
const FEWEST_PAIRS = 500;
const MOST_WORDS = 1_000_000;
const FEWEST_MESSAGES = 5000;
/** The median length of a message, in words. */
const SHORT_TEXT = 6;

/** By Good-Turing, the share of a new text's words that are unknown is that of the words seen once, and not `listed`. */
export function shareOfNewWords(
  text: Sentences,
  vocabulary: Vocabulary,
  listed?: Pick<Sentences, "tokens">,
): number {
  const counts = wordCounts(text, vocabulary.size);
  for (const word of listed?.tokens ?? []) counts[word] = 0;
  return counts.filter((count) => count === 1).length / Math.max(1, text.tokens.length);
}

/** The share of new words on the side that has more; 0 for a corpus that is too small or too large for units. */
function sparsityOf(
  { source, target, sourceVocabulary, targetVocabulary }: ParallelCorpus,
  joinsWords = false,
): number {
  if (sentenceCount(source) < FEWEST_PAIRS || source.tokens.length + target.tokens.length > MOST_WORDS)
    return 0;
  const splitter = joinsWords ? new Splitter(target, targetVocabulary) : undefined;
  const compounds = target.tokens.filter((word) => splitter?.split(targetVocabulary.words[word]));
  return Math.max(
    shareOfNewWords(source, sourceVocabulary),
    shareOfNewWords(target, targetVocabulary, { tokens: compounds }),
  );
}

/** Whether a corpus is small for its languages, so that many words of a new sentence are unknown. */
export function isSparse(corpus: ParallelCorpus): boolean {
  return sparsityOf(corpus) >= VIEWS[0].leastSparsity;
}

/** Whether a corpus is a large memory of short texts, such as an app's messages, in which new texts have close matches. */
export function isMemoryOfShortTexts({ source, target }: ParallelCorpus): boolean {
  const pairs = sentenceCount(source);
  if (pairs < FEWEST_MESSAGES || source.tokens.length + target.tokens.length > MOST_WORDS) return false;
  const lengths = source.offsets.slice(1).map((end, pair) => end - source.offsets[pair]);
  return lengths.sort()[pairs >> 1] <= SHORT_TEXT;
}

/** The sizes of the views of units that are worth a try. Where compounds are built from their parts, they do not count as new words. */
export function usualUnits(corpus: ParallelCorpus, joinsWords: boolean): number[] {
  const sparsity = sparsityOf(corpus, joinsWords);
  return VIEWS.filter(({ leastSparsity }) => sparsity >= leastSparsity).map(({ units }) => units);
}
