import type { CorpusLinks } from "@phrasemill/alignment";
import {
  type ParallelCorpus,
  type Sentences,
  SentencesBuilder,
  selectSentences,
  sentenceAt,
  sentenceCount,
} from "@phrasemill/corpus";
import type { LinkedPairs } from "@phrasemill/engine";

export interface AlignedCorpus extends ParallelCorpus {
  links: CorpusLinks;
}

export function selectPairs<Corpus extends LinkedPairs>(
  corpus: Corpus,
  pairs: readonly number[] | Int32Array,
): Corpus {
  const [source, target, links] = [corpus.source, corpus.target, corpus.links].map((text) =>
    selectSentences(text, pairs),
  );
  return { ...corpus, source, target, links };
}

export function concatenate(first: Sentences, second: Sentences): Sentences {
  if (sentenceCount(second) === 0) return first;
  const builder = new SentencesBuilder();
  for (const text of [first, second]) {
    for (let index = 0; index < sentenceCount(text); index++) builder.add(sentenceAt(text, index));
  }
  return builder.build();
}

/** The corpus's pairs keep their numbers, and the entries follow. */
export function withEntries<Corpus extends Omit<AlignedCorpus, "links">>(
  corpus: Corpus,
  entries: LinkedPairs,
): Corpus {
  return {
    ...corpus,
    source: concatenate(corpus.source, entries.source),
    target: concatenate(corpus.target, entries.target),
  };
}

export function withLinkedEntries(corpus: AlignedCorpus, entries: LinkedPairs): AlignedCorpus {
  return { ...withEntries(corpus, entries), links: concatenate(corpus.links, entries.links) };
}
