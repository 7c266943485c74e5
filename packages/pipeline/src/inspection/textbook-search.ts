/** Builds a textbook system from a few linked pairs: a phrase table, a bigram model and noisy-channel decoding. */

import { ParallelCorpusBuilder } from "@phrasemill/corpus/portable";
import { Decoder, LanguageModelFeature, type SearchTrace, WatchedSearch } from "@phrasemill/decoder";
import { estimateInMemory } from "@phrasemill/language-model/portable";
import type { LinkedPair } from "@phrasemill/phrase-table/portable";
import { TEXTBOOK_LIMITS } from "./textbook-limits.js";
import { textbookPhrases } from "./textbook-phrases.js";

const WORD_MODEL = "language-model";
/** They are those of `decode --noisy-channel`. Importing them would load the whole engine into the page. */
const NOISY_CHANNEL_WEIGHTS = {
  [WORD_MODEL]: 1,
  "source-given-target": 1,
  distortion: 1,
  "unknown-word-penalty": 1,
};
/** A stack lists at most so many hypotheses of each fate. */
const LISTED_HYPOTHESES = 40;

const { longestPhrase, translationsOfPhrase, distortion } = TEXTBOOK_LIMITS;
/** Times the stack size, this bounds a stack's candidates: any of the earlier stacks, any start, any translation. */
const MOST_EXTENSIONS = longestPhrase * (distortion + 1) * translationsOfPhrase;

/** Traces the search for one sentence. Callers keep their input within `TEXTBOOK_LIMITS`. */
export async function traceTextbookSearch(
  pairs: readonly LinkedPair[],
  sentence: readonly string[],
  pruning: { beam: number } | { stackSize: number },
): Promise<SearchTrace> {
  const builder = new ParallelCorpusBuilder();
  for (const { source, target } of pairs) builder.add(source, target);
  const { target, sourceVocabulary, targetVocabulary } = builder.build();
  const bigrams = await estimateInMemory(target, targetVocabulary.size, {
    order: 2,
    smoothing: "kneser-ney",
  });
  const decoder = new Decoder(
    {
      table: textbookPhrases(pairs, targetVocabulary),
      sourceVocabulary,
      targetVocabulary,
      trainedFeatures: [(features) => new LanguageModelFeature(features, WORD_MODEL, bigrams)],
      usesPairEvidence: false,
    },
    {
      ...pruning,
      beam: "beam" in pruning ? pruning.beam : pruning.stackSize * MOST_EXTENSIONS,
      weights: NOISY_CHANNEL_WEIGHTS,
      distortionLimit: distortion,
      tableLimit: translationsOfPhrase,
      repairs: "none",
    },
  );
  return new WatchedSearch(decoder, sentence).trace(LISTED_HYPOTHESES);
}
