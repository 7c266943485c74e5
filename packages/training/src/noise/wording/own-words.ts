import { hashPair } from "@phrasemill/runtime";
import type { Wording } from "./plain-words.js";

/** The different words of a sentence that its other side lacks. Those on both sides are names and terms. */
export interface OwnWords {
  words: number[];
  hash: number;
}

/** One word says no more than this, in nats, since any sentence may have a name or a loan word. */
const MOST_EVIDENCE = 5;

export function ownWords({ sides }: Wording, side: number): OwnWords {
  const words = sides[side].filter(
    (word, at, all) => all.indexOf(word) === at && !sides[1 - side].includes(word),
  );
  return { words, hash: words.reduce(hashPair, 1) };
}

/** Sums the lead that the words' log-probabilities under a rival model have over those under their own. */
export function evidenceFor(rival: readonly number[], own: readonly number[]): number {
  let sum = 0;
  for (let at = 0; at < own.length; at++)
    sum += Math.max(-MOST_EVIDENCE, Math.min(MOST_EVIDENCE, rival[at] - own[at]));
  return sum;
}
