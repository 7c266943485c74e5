/**
 * Links a compound to both of its source words where the aligner has found only one. Otherwise "folder hierarchy" and
 * "Ordnerhierarchie" would teach that "hierarchy" is "Ordnerhierarchie", and that "folder" may be left out.
 */
import {
  type CorpusLinks,
  linkSource,
  linkTarget,
  packLink,
  withAddedLinks,
} from "@phrasemill/alignment/portable";
import { type ParallelCorpus, sentenceAt, sentenceCount } from "@phrasemill/corpus/portable";
import { IntList, PairIndex } from "@phrasemill/runtime/portable";

/** Where the other word may stand: beside the linked one, or as in "size of the border". */
const OFFSETS = [-1, 1, -2, 2, 3];
const SHORTEST_PART = 4;
/** What is left of the compound must be long enough to be another word. */
const SHORTEST_REST = 3;
/** A translation of a word has at least this share of its links. */
const LEAST_LINK_SHARE = 0.05;

export function withCompoundLinks(links: CorpusLinks, corpus: ParallelCorpus): CorpusLinks {
  const { source, target, targetVocabulary } = corpus;
  const parts = usualTranslations(links, corpus);
  const lower = targetVocabulary.words.map((word) => word.toLowerCase());
  return withAddedLinks(links, (pair, own) => {
    const [words, translation] = [sentenceAt(source, pair), sentenceAt(target, pair)];
    const added: number[] = [];
    const isLinked: boolean[] = [];
    for (const link of own) isLinked[linkSource(link)] = true;
    for (const link of own) {
      const compound = lower[translation[linkTarget(link)]];
      for (const offset of compound.length < SHORTEST_PART + SHORTEST_REST ? [] : OFFSETS) {
        const position = linkSource(link) + offset;
        const isPart = (part: string): boolean =>
          compound.length >= part.length + SHORTEST_REST && compound.includes(part);
        if (isLinked[position] || !parts[words[position]]?.some(isPart)) continue;
        added.push(packLink(position, linkTarget(link)));
        isLinked[position] = true;
      }
    }
    return added;
  });
}

/** By source word: itself and its translations as they may stand inside a compound, which can cut off a last letter. */
function usualTranslations(links: CorpusLinks, corpus: ParallelCorpus): string[][] {
  const { source, target, sourceVocabulary, targetVocabulary } = corpus;
  const [pairs, counts] = [new PairIndex(), new IntList()];
  const totals = new Int32Array(sourceVocabulary.size);
  for (let pair = 0; pair < sentenceCount(links); pair++) {
    const [words, translation] = [sentenceAt(source, pair), sentenceAt(target, pair)];
    for (const link of sentenceAt(links, pair)) {
      const index = pairs.add(words[linkSource(link)], translation[linkTarget(link)]);
      if (index === counts.length) counts.push(0);
      counts.items[index]++;
      totals[words[linkSource(link)]]++;
    }
  }
  const parts = sourceVocabulary.words.map((word) => (/^\p{L}{3}/u.test(word) ? [word.toLowerCase()] : []));
  for (let index = 0; index < pairs.size; index++) {
    const word = targetVocabulary.words[pairs.second(index)].toLowerCase();
    if (word.length >= SHORTEST_PART && counts.items[index] >= LEAST_LINK_SHARE * totals[pairs.first(index)])
      parts[pairs.first(index)].push(word.length > SHORTEST_PART ? word.slice(0, -1) : word);
  }
  return parts;
}
