/** Warns of two faults that silently spoil tuning: a dev set with swapped sides, and one that training has seen. */
import { type ParallelCorpus, sentenceAt, sentenceCount, UNKNOWN_WORD } from "@phrasemill/corpus";
import type { DevPair } from "../dev-pair.js";

/** Real corpora repeat a few short sentences, so a smaller share is no mistake. */
const LARGEST_HARMLESS_OVERLAP = 0.1;
/** Sides look swapped if swapping them raises the shares of known words, summed over both, by this much. */
const SWAPPED_LEAD = 0.3;
const SIDES = ["source", "target"] as const;

export function devWarnings(dev: readonly DevPair[], corpus: ParallelCorpus): string[] {
  if (knownShares(dev, corpus, true) > knownShares(dev, corpus, false) + SWAPPED_LEAD)
    return ["the dev set's sides look swapped: each has the words of the training set's other side"];
  const shared = findShared(dev, corpus, SIDES).filter(Boolean).length;
  if (shared <= LARGEST_HARMLESS_OVERLAP * dev.length) return [];
  const harm = "so tuning will trust rare phrases too much, and the dev BLEU will be too high";
  return [`${shared} of the ${dev.length} dev pairs are also in the training set, ${harm}`];
}

function knownShares(dev: readonly DevPair[], corpus: ParallelCorpus, isSwapped: boolean): number {
  const [source, target] = SIDES.map((side, index) => {
    const vocabulary = corpus[`${SIDES[isSwapped ? 1 - index : index]}Vocabulary`];
    const words = dev.flatMap((pair) => pair[side]).filter((word) => /\p{L}/u.test(word));
    return words.filter((word) => vocabulary.idOf(word) !== UNKNOWN_WORD).length / Math.max(words.length, 1);
  });
  return source + target;
}

/** Marks the pairs whose source the training text has too. */
export function withSeenSources(dev: readonly DevPair[], corpus: ParallelCorpus): DevPair[] {
  const isSeen = findShared(dev, corpus, ["source"]);
  return dev.map((pair, at) => (isSeen[at] ? { ...pair, isSeen: true } : pair));
}

/** Says for each dev pair whether a training pair has the same `sides`. Case is ignored, as first words vary. */
function findShared(
  dev: readonly DevPair[],
  corpus: ParallelCorpus,
  sides: readonly (typeof SIDES)[number][],
): boolean[] {
  const numbers = new Map<string, number>();
  const numberOf = (word: string): number =>
    numbers.get(word) ?? (numbers.set(word, numbers.size).get(word) as number);
  const keys = dev.map((pair) =>
    sides.map((side) => pair[side].map((word) => numberOf(word.toLowerCase()))).join("|"),
  );
  // Few sentences consist of the dev set's words alone, and only those need a key.
  const devNumbers = sides.map((side) =>
    Int32Array.from(corpus[`${side}Vocabulary`].words, (word) => numbers.get(word.toLowerCase()) ?? -1),
  );
  const unseen = new Set(keys);
  for (let index = 0; index < sentenceCount(corpus.source); index++) {
    if (sentenceAt(corpus.source, index).some((id) => devNumbers[0][id] < 0)) continue;
    unseen.delete(
      sides.map((side, at) => sentenceAt(corpus[side], index).map((id) => devNumbers[at][id])).join("|"),
    );
  }
  return keys.map((key) => !unseen.has(key));
}
