import { type CorpusLinks, linkSource, linkTarget } from "@phrasemill/alignment/portable";
import { type ParallelCorpus, sentenceAt, sentenceCount } from "@phrasemill/corpus/portable";
import { IntList, PairIndex } from "@phrasemill/runtime/portable";
import { isRespellable } from "./letters.js";
import type { Neighbours } from "./model.js";

export interface WordPair {
  source: string;
  target: string;
  /** The share of the source word's sightings in which it has this link. */
  share: number;
  isCapitalized: boolean;
  /** Whether the two are linked more than once, and in many of the sightings of each. */
  isSure: boolean;
  /** Of the source word, where it first has this link. */
  neighbours: Neighbours;
}

/** These two bound the time on a large corpus. */
const MOST_SENTENCES = 50_000;
const MOST_PAIRS = 20_000;
/** Of the sightings of each word. A rarer link is mostly an error, or a word that has many translations. */
const LEAST_SHARE = 0.04;
const SURE_SHARE = 0.4;
const CAPITALIZED = /\p{Lu}\p{Ll}/u;
/** In choosing the pairs to keep. */
const CAPITAL_FACTOR = 4;

/** The distinct pairs of linked words. Of too many, it keeps those that most keep to each other. */
export function findWordPairs(corpus: ParallelCorpus, links: CorpusLinks): WordPair[] {
  const [sourceWords, targetWords] = [corpus.sourceVocabulary.words, corpus.targetVocabulary.words];
  const [sourceCounts, targetCounts] = [
    new Int32Array(sourceWords.length),
    new Int32Array(targetWords.length),
  ];
  const pairs = new PairIndex();
  const [linkCounts, wordsBefore, wordsAfter] = [new IntList(), new IntList(), new IntList()];
  const stride = Math.ceil(sentenceCount(links) / MOST_SENTENCES);
  for (let sentence = 0; sentence < sentenceCount(links); sentence += stride) {
    const [source, target] = [sentenceAt(corpus.source, sentence), sentenceAt(corpus.target, sentence)];
    for (const word of source) sourceCounts[word]++;
    for (const word of target) targetCounts[word]++;
    for (const link of sentenceAt(links, sentence)) {
      const at = linkSource(link);
      const pair = pairs.add(source[at], target[linkTarget(link)]);
      if (pair === linkCounts.length) {
        linkCounts.push(0);
        wordsBefore.push(source[at - 1] ?? -1);
        wordsAfter.push(source[at + 1] ?? -1);
      }
      linkCounts.items[pair]++;
    }
  }
  const found: (WordPair & { rank: number })[] = [];
  for (let pair = 0; pair < pairs.size; pair++) {
    const [word, other, count] = [pairs.first(pair), pairs.second(pair), linkCounts.items[pair]];
    const [source, target] = [sourceWords[word], targetWords[other]];
    const sightings = Math.max(sourceCounts[word], targetCounts[other]);
    if (count < LEAST_SHARE * sightings || !isRespellable(source) || !isRespellable(target)) continue;
    const isCapitalized = CAPITALIZED.test(source) || CAPITALIZED.test(target);
    found.push({
      source,
      target,
      share: Math.min(1, count / sourceCounts[word]),
      isCapitalized,
      isSure: count > Math.max(1, SURE_SHARE * sightings),
      neighbours: {
        before: sourceWords[wordsBefore.items[pair]],
        after: sourceWords[wordsAfter.items[pair]],
      },
      rank: ((isCapitalized ? CAPITAL_FACTOR : 1) * count) / (sightings + 1),
    });
  }
  return found.sort((one, other) => other.rank - one.rank).slice(0, MOST_PAIRS);
}
