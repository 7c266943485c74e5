import { readFileSync } from "node:fs";
import {
  FIRST_WORD,
  type ParallelCorpus,
  SentencesBuilder,
  sentenceAt,
  sentenceCount,
  Vocabulary,
} from "@phrasemill/corpus";
import fc from "fast-check";
import { testData } from "test-files";
import { FEATURE_SETS, type FeatureSet, type Lexicon } from "./lexicon.js";

export const forAllSets = (value: number) => ({ trans: value, targets: value, prev: value, zen: value });

/** Pairs of sentences in word ids. Given a training corpus, words that it lacks are unknown. */
export function corpusOf(pairs: string[][], training?: ParallelCorpus): ParallelCorpus {
  const sourceVocabulary = training?.sourceVocabulary ?? new Vocabulary();
  const targetVocabulary = training?.targetVocabulary ?? new Vocabulary();
  const [source, target] = [sourceVocabulary, targetVocabulary].map((vocabulary, side) => {
    const builder = new SentencesBuilder();
    for (const pair of pairs) {
      builder.add(
        pair[side].split(" ").map((word) => (training ? vocabulary.idOf(word) : vocabulary.add(word))),
      );
    }
    return builder.build();
  });
  return { source, target, sourceVocabulary, targetVocabulary };
}

export function samplePairs(part: string, count: number) {
  const [sources, targets] = ["de", "en"].map((side) =>
    readFileSync(testData(`sample/${part}.${side}`), "utf8").split("\n"),
  );
  return sources.slice(0, count).map((source, line) => [source, targets[line]]);
}

const sentence = (letters: string) =>
  fc.array(fc.constantFrom(...letters), { minLength: 1, maxLength: 4 }).map((words) => words.join(" "));
export const tinyPairs = fc.array(fc.tuple(sentence("abcde"), sentence("vwxyz")), {
  minLength: 1,
  maxLength: 6,
});
export const subsets = fc.subarray<FeatureSet>([...FEATURE_SETS], { minLength: 1 });

/** The model by its definition: every position and every target word is enumerated, with nothing factorised. */
export function enumerate(lexicon: Lexicon, corpus: ParallelCorpus) {
  const weights = new Map<string, number>();
  for (const set of ["trans", "prev", "zen"] as const) {
    const { rowStarts, columns } = lexicon[set];
    for (let row = 0; row + 1 < rowStarts.length; row++) {
      for (let at = rowStarts[row]; at < rowStarts[row + 1]; at++) {
        weights.set(`${set} ${row} ${columns[at]}`, lexicon[set].weights[at]);
      }
    }
  }
  const vocabulary = [...corpus.targetVocabulary.words.keys()].slice(FIRST_WORD);
  for (const word of vocabulary) weights.set(`targets ${word}`, lexicon.targets[word]);

  /** By feature: its count under the links' posteriors, less its count under the model. */
  const gaps = new Map<string, number>();
  const totals = { words: 0, summed: 0, viterbi: 0 };
  for (let pair = 0; pair < sentenceCount(corpus.source); pair++) {
    const source = [corpus.sourceVocabulary.size, ...sentenceAt(corpus.source, pair)];
    const target = sentenceAt(corpus.target, pair);
    for (const [position, seen] of target.entries()) {
      if (seen < FIRST_WORD) continue;
      const before = target[position - 1] ?? corpus.targetVocabulary.size;
      const events = source.flatMap((from, slot) =>
        vocabulary.map((word) => {
          const features = [
            `targets ${word}`,
            `trans ${from} ${word}`,
            `prev ${source[slot - 1]} ${word}`,
            `zen ${from} ${before}`,
          ];
          return {
            word,
            features,
            weight: features.reduce((product, name) => product * (weights.get(name) ?? 1), 1),
          };
        }),
      );
      const links = events.filter(({ word }) => word === seen);
      const [normalizer, total] = [events, links].map((list) =>
        list.reduce((sum, { weight }) => sum + weight, 0),
      );
      totals.words++;
      totals.summed += Math.log(total / normalizer);
      totals.viterbi += Math.log(Math.max(...links.map(({ weight }) => weight)) / normalizer);
      for (const { word, features, weight } of events) {
        const gap = (word === seen ? weight / total : 0) - weight / normalizer;
        for (const name of features) gaps.set(name, (gaps.get(name) ?? 0) + gap);
      }
    }
  }
  return { weights, gaps, ...totals };
}
