import { type ParallelCorpus, sentenceAt, sentenceCount } from "@phrasemill/corpus";
import type { LinkedPairs } from "@phrasemill/engine";
import { selectPairs } from "../aligned-corpus.js";

/** With so many sightings of a word, the aligner has little more to learn about it. */
const SIGHTINGS = 12;
const LONGEST_SENTENCE = 30;

/** Picks the background's pairs that show each of the project's words a few times, which is all that its aligner needs. */
export function relatedPairs(project: ParallelCorpus, background: LinkedPairs): LinkedPairs {
  const sides = ["source", "target"] as const;
  const wanted = sides.map((side) => {
    const counts = new Int32Array(project[`${side}Vocabulary`].size);
    for (const word of project[side].tokens) counts[word] = SIGHTINGS;
    for (const word of project[side].tokens) counts[word]--;
    return counts;
  });
  const lengthOf = (pair: number): number => sentenceAt(background.source, pair).length;
  // A short pair says the most about each of its words.
  const shortestFirst = Int32Array.from({ length: sentenceCount(background.source) }, (_, pair) => pair)
    .filter((pair) => lengthOf(pair) <= LONGEST_SENTENCE)
    .sort((one, other) => lengthOf(one) - lengthOf(other) || one - other);
  const chosen = shortestFirst.filter((pair) => {
    const words = sides.map((side) => sentenceAt(background[side], pair));
    if (!words.some((own, side) => own.some((word) => wanted[side][word] > 0))) return false;
    for (const [side, own] of words.entries()) for (const word of own) wanted[side][word]--;
    return true;
  });
  return selectPairs(background, chosen);
}
