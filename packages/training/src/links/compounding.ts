/** Adapts training to a target language that joins words into compounds. */

import { type ParallelCorpus, SentencesBuilder, sentenceCount, UNKNOWN_WORD } from "@phrasemill/corpus";
import type { LinkedPairs } from "@phrasemill/engine";
import { compoundParts, joinsWords, Splitter, withCompoundLinks } from "@phrasemill/feature-models";
import { type AlignedCorpus, selectPairs } from "../aligned-corpus.js";
import type { DevPair } from "../dev-pair.js";

const SAMPLED_WORDS = 200_000;

/** Looks for compounds in a sample only, which spares most corpora a full search. */
export function hasCompounds(corpus: AlignedCorpus): boolean {
  const stride = Math.ceil(corpus.source.tokens.length / SAMPLED_WORDS);
  const pairs = Array.from(
    { length: Math.ceil(sentenceCount(corpus.source) / stride) },
    (_, at) => at * stride,
  );
  const sample = selectPairs(corpus, pairs);
  return joinsWords(sample, withCompoundLinks(sample.links, sample));
}

/** Pairs each part of a compound with its source word, so that a word seen only in compounds gets a translation. */
export function partsAsEntries(corpus: AlignedCorpus): LinkedPairs {
  const [source, target, links] = [new SentencesBuilder(), new SentencesBuilder(), new SentencesBuilder()];
  for (const [word, part] of compoundParts(corpus, corpus.links)) {
    if (corpus.targetVocabulary.idOf(part) === UNKNOWN_WORD) continue;
    source.addWords([word], corpus.sourceVocabulary);
    target.addWords([part], corpus.targetVocabulary);
    links.add([0]);
  }
  return { source: source.build(), target: target.build(), links: links.build() };
}

/** Words are joined after search, so tuning must not count the parts of a new compound as wrong. */
export function withCompoundsApart(pairs: readonly DevPair[], corpus: ParallelCorpus): DevPair[] {
  const splitter = new Splitter(corpus.target, corpus.targetVocabulary);
  return pairs.map((pair) => ({
    ...pair,
    target: splitter.inKnownParts(pair.target),
    joinedTarget: pair.target,
  }));
}
