/** Spoils a corpus's own pairs on purpose, to see how noise scores in these languages. */
import type { Excerpt } from "@phrasemill/alignment";
import type { Random } from "@phrasemill/statistics";

/** A source and a target. */
export type Excerpts = readonly Excerpt[];

/** There are as many decoys of a kind as pairs to make them of, within these bounds. */
const FEWEST_DECOYS = 300;
const MOST_DECOYS = 800;
/** A side that is cut short keeps so much of its words. Decoys are mild cases, as worse ones are then found too. */
const SHORTEST_PART = 0.3;
const LONGEST_PART = 0.55;
/** A text that lacks its later sentences still ends in a full stop, and so does this share of the decoys. */
const ENDED_SHARE = 0.3;

export function mismatchedDecoys(pairs: readonly Excerpts[], random: Random): Excerpts[] {
  return decoysOf(pairs, random, ([source], at) => [
    source,
    pairs[(at + 1 + random.below(pairs.length - 1)) % pairs.length][1],
  ]);
}

export function cutDecoys(pairs: readonly Excerpts[], side: number, random: Random): Excerpts[] {
  return decoysOf(pairs, random, (pair) => {
    const { words } = pair[side];
    const share = SHORTEST_PART + random.next() * (LONGEST_PART - SHORTEST_PART);
    const part = words.slice(0, Math.ceil(share * words.length));
    if (part.length > 1 && random.next() < ENDED_SHARE) part[part.length - 1] = words[words.length - 1];
    return pair.with(side, { ...pair[side], words: part });
  });
}

function decoysOf(
  pairs: readonly Excerpts[],
  random: Random,
  spoil: (pair: Excerpts, at: number) => Excerpts,
): Excerpts[] {
  return Array.from({ length: Math.max(FEWEST_DECOYS, Math.min(MOST_DECOYS, pairs.length)) }, () => {
    const at = random.below(pairs.length);
    return spoil(pairs[at], at);
  });
}
