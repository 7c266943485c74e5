/** Measures what the plan of training depends on. Nothing is decided here. */

import { linkSource, linkTarget } from "@phrasemill/alignment";
import {
  type ParallelCorpus,
  type Sentences,
  sentenceAt,
  sentenceCount,
  type Vocabulary,
  wordCounts,
} from "@phrasemill/corpus";
import type { Habits } from "@phrasemill/engine";
import { Splitter } from "@phrasemill/feature-models";
import type { AlignedCorpus } from "./aligned-corpus.js";

export interface CorpusProfile {
  pairs: number;
  sourceWords: number;
  targetWords: number;
  /** The median source sentence has so many words. */
  medianLength: number;
  /** These shares of a new text's words will be unknown. */
  newSourceWords: number;
  newTargetWords: number;
  /** Only an aligned corpus shows these measures. */
  aligned?: {
    /** The target language joins words into compounds. */
    joinsWords: boolean;
    /** This share of new target words is not even a compound of known ones. */
    newTargetParts: number;
    /** This share of the moves between linked words is wider than the standard distortion limit. */
    longMoves: number;
    /** This share of the new words that have a capital are names. */
    capitalNames: number;
  };
}

export const STANDARD_DISTORTION_LIMIT = 6;
const SAMPLE_SENTENCES = 20_000;

export function profileOf({
  source,
  target,
  sourceVocabulary,
  targetVocabulary,
}: ParallelCorpus): CorpusProfile {
  const pairs = sentenceCount(source);
  const lengths = source.offsets.slice(1).map((end, pair) => end - source.offsets[pair]);
  return {
    pairs,
    sourceWords: source.tokens.length,
    targetWords: target.tokens.length,
    medianLength: lengths.sort()[pairs >> 1],
    newSourceWords: shareOfNewWords(source, sourceVocabulary),
    newTargetWords: shareOfNewWords(target, targetVocabulary),
  };
}

export function alignedProfileOf(
  corpus: AlignedCorpus,
  { names }: Habits,
  joinsWords: boolean,
): CorpusProfile {
  const { target, targetVocabulary } = corpus;
  const splitter = joinsWords ? new Splitter(target, targetVocabulary) : undefined;
  const compounds = wordCounts(target, targetVocabulary.size)
    .map((count, word) => (count === 1 && splitter?.split(targetVocabulary.words[word]) ? word : -1))
    .filter((word) => word >= 0);
  const newTargetParts = shareOfNewWords(target, targetVocabulary, { tokens: compounds });
  const longMoves = shareOfLongMoves(corpus);
  return {
    ...profileOf(corpus),
    aligned: { joinsWords, newTargetParts, longMoves, capitalNames: names.shares.capital },
  };
}

/** Estimates a new text's share of unknown words by Good-Turing, as that of the words seen once and not `listed`. */
export function shareOfNewWords(
  text: Sentences,
  vocabulary: Vocabulary,
  listed?: Pick<Sentences, "tokens">,
): number {
  const counts = wordCounts(text, vocabulary.size);
  for (const word of listed?.tokens ?? []) counts[word] = 0;
  return counts.filter((count) => count === 1).length / Math.max(1, text.tokens.length);
}

function shareOfLongMoves({ links, target }: AlignedCorpus): number {
  let moves = 0;
  let longMoves = 0;
  const stride = Math.ceil(sentenceCount(links) / SAMPLE_SENTENCES);
  for (let sentence = 0; sentence < sentenceCount(links); sentence += stride) {
    const firstSource = new Int32Array(sentenceAt(target, sentence).length).fill(-1);
    for (const link of sentenceAt(links, sentence).toReversed())
      firstSource[linkTarget(link)] = linkSource(link);
    let previous = -1;
    for (const position of firstSource) {
      if (position < 0) continue;
      moves++;
      if (Math.abs(position - previous - 1) > STANDARD_DISTORTION_LIMIT) longMoves++;
      previous = position;
    }
  }
  return longMoves / Math.max(moves, 1);
}
