import { type ParallelCorpus, sentenceCount } from "@phrasemill/corpus/portable";
import { linkSource, linkTarget } from "./links.js";
import { PairCounter } from "./pair-counts.js";
import type { WeightedLinks } from "./weighted-links.js";

export interface DictionaryEntry {
  source: string;
  target: string;
  targetGivenSource: number;
  sourceGivenTarget: number;
  /** The sum of the posteriors of the two words' links. */
  count: number;
}

/** Every pair of linked words: source words as they first appear, each one's likeliest translation first. */
export function* dictionaryOf(corpus: ParallelCorpus, links: WeightedLinks): Generator<DictionaryEntry> {
  const { source, target, sourceVocabulary, targetVocabulary } = corpus;
  const counter = new PairCounter();
  const sourceTotals = new Float64Array(sourceVocabulary.size);
  const targetTotals = new Float64Array(targetVocabulary.size);
  for (let pair = 0; pair < sentenceCount(links); pair++) {
    for (let link = links.offsets[pair]; link < links.offsets[pair + 1]; link++) {
      if (links.weights[link] === 0) continue;
      const sourceWord = source.tokens[source.offsets[pair] + linkSource(links.tokens[link])];
      const targetWord = target.tokens[target.offsets[pair] + linkTarget(links.tokens[link])];
      counter.add(sourceWord, targetWord, links.weights[link]);
      sourceTotals[sourceWord] += links.weights[link];
      targetTotals[targetWord] += links.weights[link];
    }
  }
  const { sources, targets, counts } = counter.list();
  for (const entry of [...counts.keys()].sort((a, b) => sources[a] - sources[b] || counts[b] - counts[a])) {
    yield {
      source: sourceVocabulary.words[sources[entry]],
      target: targetVocabulary.words[targets[entry]],
      targetGivenSource: counts[entry] / sourceTotals[sources[entry]],
      sourceGivenTarget: counts[entry] / targetTotals[targets[entry]],
      count: counts[entry],
    };
  }
}
