/** Cuts the training text into units below the word, and carries links from one way of cutting it to another. */
import { type CorpusLinks, linkSource, linkTarget, packLink } from "@phrasemill/alignment";
import {
  type ParallelCorpus,
  type Segmenter,
  type Sentences,
  SentencesBuilder,
  sentenceAt,
  sentenceCount,
  Vocabulary,
  withoutJoiner,
} from "@phrasemill/corpus";

export function inUnits(
  text: Sentences,
  words: Vocabulary,
  segmenter: Segmenter,
  units: Vocabulary,
): Sentences {
  const unitsOf: number[][] = [];
  const builder = new SentencesBuilder();
  for (let index = 0; index < sentenceCount(text); index++) {
    const ids: number[] = [];
    for (const word of sentenceAt(text, index)) {
      unitsOf[word] ??= segmenter.split(words.words[word]).map((unit) => units.add(unit));
      ids.push(...unitsOf[word]);
    }
    builder.add(ids);
  }
  return builder.build();
}

export function corpusInUnits(corpus: ParallelCorpus, segmenter: Segmenter): ParallelCorpus {
  const [sourceVocabulary, targetVocabulary] = [new Vocabulary(), new Vocabulary()];
  return {
    source: inUnits(corpus.source, corpus.sourceVocabulary, segmenter, sourceVocabulary),
    target: inUnits(corpus.target, corpus.targetVocabulary, segmenter, targetVocabulary),
    sourceVocabulary,
    targetVocabulary,
  };
}

/** Two tokens are linked in `to` if most of each lies in tokens that are linked in `from`, or the other way round. */
export function projectLinks(links: CorpusLinks, from: ParallelCorpus, to: ParallelCorpus): CorpusLinks {
  const [source, target] = (["source", "target"] as const).map((side) => {
    const [own, other] = [from, to].map((corpus) => {
      const lengths = corpus[`${side}Vocabulary`].words.map((token) => withoutJoiner(token).length);
      return (pair: number): number[] => Array.from(sentenceAt(corpus[side], pair), (id) => lengths[id]);
    });
    return (pair: number): number[][] => overlaps(own(pair), other(pair));
  });
  const builder = new SentencesBuilder();
  for (let pair = 0; pair < sentenceCount(links); pair++) {
    const [sources, targets] = [source(pair), target(pair)];
    const projected = new Set<number>();
    for (const link of sentenceAt(links, pair)) {
      for (const position of sources[linkSource(link)])
        for (const other of targets[linkTarget(link)]) projected.add(packLink(position, other));
    }
    builder.add(Int32Array.from(projected).sort());
  }
  return builder.build();
}

/** Lists for each `own` token the `others` that share at least half of the shorter. Tokens are given as lengths. */
function overlaps(own: readonly number[], others: readonly number[]): number[][] {
  let [start, first, firstStart] = [0, 0, 0];
  return own.map((length) => {
    const found: number[] = [];
    while (first < others.length && firstStart + others[first] <= start) firstStart += others[first++];
    for (
      let other = first, from = firstStart;
      other < others.length && from < start + length;
      from += others[other++]
    ) {
      const shared = Math.min(start + length, from + others[other]) - Math.max(start, from);
      if (2 * shared >= Math.min(length, others[other])) found.push(other);
    }
    start += length;
    return found;
  });
}
