/**
 * Finds the source words that nearly always have a counterpart, as a negation, a number or a name does. A word's
 * counterparts are its most constant translation, and those that stand in for it: "kein" comes where "nicht"
 * does not, while "kann", which "cannot" is linked to as well, comes with it.
 */
import { type CorpusLinks, linkSource, linkTarget } from "@phrasemill/alignment";
import { type SentencePairs, sentenceAt, sentenceCount } from "@phrasemill/corpus";
import { IntList, PairIndex, sharedCopy } from "@phrasemill/runtime";

export interface CounterpartModel {
  /** By source word: −ln p(no counterpart), or 0 for a word that often has none. */
  costs: Float32Array;
  /** A word's counterparts lie from its offset up to the next word's. */
  offsets: Int32Array;
  counterparts: Int32Array;
  targetVocabularySize: number;
}

const MOST_SIGHTINGS = 1000;
/** A sighting has a bit for each. */
const MOST_CANDIDATES = 30;
const LEAST_COVERAGE = 0.8;
/** The main counterpart is linked to the word in this share of the sightings. */
const LEAST_LINK_SHARE = 0.1;
/** A stand-in comes with the main counterpart in no more than this share of its own sightings. */
const MOST_OVERLAP = 0.4;
/** Counterparts in more of all sentences, as articles are, are there by chance. */
const MOST_SENTENCE_SHARE = 0.3;

export function learnCounterparts(
  { source, target }: SentencePairs,
  links: CorpusLinks,
  targetVocabularySize: number,
): CounterpartModel {
  const sourceWords = source.tokens.reduce((most, word) => Math.max(most, word), 0) + 1;
  const sentences = sentenceCount(source);
  const sightings: number[][] = Array.from({ length: sourceWords }, () => []);
  const linked = new PairIndex();
  const linkCounts = new IntList();
  const lastSentence = new Int32Array(targetVocabularySize).fill(-1);
  const sentenceCounts = new Int32Array(targetVocabularySize);
  for (let pair = 0; pair < sentences; pair++) {
    const [words, translation] = [sentenceAt(source, pair), sentenceAt(target, pair)];
    for (const word of words)
      if (sightings[word].length < MOST_SIGHTINGS && sightings[word].at(-1) !== pair)
        sightings[word].push(pair);
    for (const word of translation) {
      if (lastSentence[word] !== pair) sentenceCounts[word]++;
      lastSentence[word] = pair;
    }
    for (const link of sentenceAt(links, pair)) {
      const word = words[linkSource(link)];
      if (sightings[word].at(-1) !== pair) continue;
      const index = linked.add(word, translation[linkTarget(link)]);
      if (index === linkCounts.length) linkCounts.push(0);
      linkCounts.items[index]++;
    }
  }
  const candidates: number[][] = Array.from({ length: sourceWords }, () => []);
  for (let index = 0; index < linked.size; index++) {
    const isRare = sentenceCounts[linked.second(index)] <= MOST_SENTENCE_SHARE * sentences;
    if (linkCounts.items[index] > 1 && isRare) candidates[linked.first(index)].push(index);
  }

  const costs = new Float32Array(sourceWords);
  const offsets = new Int32Array(sourceWords + 1);
  const counterparts = new IntList();
  const bitOf = new Int32Array(targetVocabularySize);
  for (const [word, pairs] of sightings.entries()) {
    const best = candidates[word]
      .sort((one, other) => linkCounts.items[other] - linkCounts.items[one])
      .slice(0, MOST_CANDIDATES);
    const mains = best.filter((index) => linkCounts.items[index] >= LEAST_LINK_SHARE * pairs.length).length;
    if (mains > 0) {
      for (const [bit, index] of best.entries()) bitOf[linked.second(index)] = 1 << bit;
      const present = pairs.map((pair) =>
        sentenceAt(target, pair).reduce((bits, other) => bits | bitOf[other], 0),
      );
      for (const index of best) bitOf[linked.second(index)] = 0;
      const chosen = chooseCounterparts(present, best.length, mains);
      // One more sighting, without a counterpart, keeps a rare word from seeming certain.
      const coverage = present.filter((bits) => bits & chosen).length / (pairs.length + 1);
      const byChance = best.reduce(
        (sum, index, bit) => (chosen & (1 << bit) ? sum + sentenceCounts[linked.second(index)] : sum),
        0,
      );
      if (coverage >= LEAST_COVERAGE && byChance <= MOST_SENTENCE_SHARE * sentences) {
        costs[word] = -Math.log(1 - coverage);
        for (const [bit, index] of best.entries())
          if (chosen & (1 << bit)) counterparts.push(linked.second(index));
      }
    }
    offsets[word + 1] = counterparts.length;
  }
  return {
    costs: sharedCopy(costs),
    offsets: sharedCopy(offsets),
    counterparts: sharedCopy(counterparts.view()),
    targetVocabularySize,
  };
}

/** `present` has the candidates of each sighting as bits, and so has the result. The main one is among the first `mains`. */
function chooseCounterparts(present: readonly number[], candidates: number, mains: number): number {
  const countWith = (wanted: number): number =>
    present.reduce((sum, bits) => sum + Number((bits & wanted) === wanted), 0);
  const counts = Array.from({ length: candidates }, (_, bit) => countWith(1 << bit));
  const main = 1 << counts.indexOf(Math.max(...counts.slice(0, mains)));
  return counts.reduce(
    (chosen, count, bit) =>
      countWith(main | (1 << bit)) <= MOST_OVERLAP * count ? chosen | (1 << bit) : chosen,
    main,
  );
}

/** The positions of the source words that should have a counterpart in `target`, and have none. */
export function omittedWords(
  { costs, offsets, counterparts }: CounterpartModel,
  source: readonly number[],
  target: readonly number[],
): number[] {
  return [...source.keys()].filter((position) => {
    const word = source[position];
    return (
      costs[word] > 0 &&
      !counterparts.subarray(offsets[word], offsets[word + 1]).some((other) => target.includes(other))
    );
  });
}
