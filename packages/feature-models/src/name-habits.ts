/**
 * What a corpus shows about names by its capitals. The words that it has once stand in for new ones, and their
 * translations say which were copied.
 */
import { type ParallelCorpus, sentenceAt, sentenceCount, wordCounts } from "@phrasemill/corpus/portable";
import { CAPITAL, SMALL_LETTER, TEXT_MASK } from "@phrasemill/text";
import { Tally } from "./tally.js";

/** A word has no capital, one that may only open the sentence, one that nothing else explains, or one further in. */
export type WordShape = "small" | "opening" | "capital" | "mixed";

/** By shape: the share of new words that are names, or are left as they are for another reason. */
export type NameShares = Record<WordShape, number>;

export interface NameHabits {
  shares: NameShares;
  /** The words that often follow a name which opens a sentence, as "has" does. */
  followers: string[];
  /** The words that often open a sentence before such a name, as "if" does. */
  leaders: string[];
}

/** From this share of names among the words with a capital on, a capital is taken to mark a name. */
export const LEAST_NAME_SHARE = 0.25;
/** Where more of the words inside sentences have a capital, as in German, it marks more than names. */
const MOST_CAPITALS = 0.16;
const FEWEST_SIGHTINGS = 2;
/** A follower stands after an opening name at least this often for each time after a name in second place. */
const LEAST_FOLLOWER_RATIO = 0.4;
const LEAST_LEADER_SHARE = 0.05;
const MOST_PAIRS = 50_000;

const LETTERS = /^\p{L}[\p{L}\p{M}\p{Cf}'+-]*$/u;
const NAME = /^\p{Lu}\p{Ll}/u;
const BEFORE_OPENING = /^[\p{Sentence_Terminal}\p{Pi}\p{Pf}\p{Ps}:"'¿¡]$/u;

/** An acronym, a number and a sign have no shape. */
export function shapeOfWord(sentence: readonly string[], position: number): WordShape | undefined {
  const word = sentence[position];
  if (!LETTERS.test(word)) return undefined;
  if (!CAPITAL.test(word)) return "small";
  if (!SMALL_LETTER.test(word)) return undefined;
  if (CAPITAL.test(word.slice(1))) return "mixed";
  return position === 0 || BEFORE_OPENING.test(sentence[position - 1]) ? "opening" : "capital";
}

export function learnNameHabits(corpus: ParallelCorpus): NameHabits {
  const { source, target, sourceVocabulary, targetVocabulary } = corpus;
  const counts = wordCounts(source, sourceVocabulary.size);
  const [inside, rare, copied] = [new Tally(), new Tally(), new Tally()];
  const [afterFirst, afterSecond, openings] = [new Tally(), new Tally(), new Tally()];
  const firstAndThird: [string, string][] = [];
  const stride = Math.ceil(sentenceCount(source) / MOST_PAIRS);
  for (let pair = 0; pair < sentenceCount(source); pair += stride) {
    const ids = sentenceAt(source, pair);
    const words = Array.from(ids, (id) => sourceVocabulary.words[id]);
    const isCopied = (word: string): boolean =>
      sentenceAt(target, pair).some((id) => targetVocabulary.words[id].toLowerCase() === word.toLowerCase());
    for (const [position, word] of words.entries()) {
      if (counts[ids[position]] > 1 && pair % (8 * stride) > 0) continue;
      const shape = shapeOfWord(words, position);
      if (shape === undefined) continue;
      if (pair % (8 * stride) === 0) inside.add(shape);
      if (counts[ids[position]] > 1) continue;
      rare.add(shape);
      if (isCopied(word)) copied.add(shape);
    }
    const isName = (word = ""): boolean =>
      word === TEXT_MASK ||
      (NAME.test(word) && sentenceAt(target, pair).some((id) => targetVocabulary.words[id].includes(word)));
    const [first, second, third = ""] = words;
    if (isName(first)) {
      // What ends a short text is rather a noun, as in "Nautilus preferences".
      const follower = words.findIndex((word) => !isName(word));
      if (follower + 2 < words.length) afterFirst.add(words[follower] ?? "");
      continue;
    }
    if (isName(second)) afterSecond.add(third);
    openings.add(first);
    firstAndThird.push([first, third]);
  }

  const followers = afterFirst
    .keys(FEWEST_SIGHTINGS)
    .filter((word) => SMALL_LETTER.test(word) && LETTERS.test(word))
    .filter((word) => afterFirst.of(word) >= LEAST_FOLLOWER_RATIO * afterSecond.of(word));
  const [leads, isFollower] = [new Tally(), new Set(followers)];
  for (const [first, third] of firstAndThird) if (isFollower.has(third)) leads.add(first);
  // Without evidence, a capital counts as a name and a small word does not.
  const copyShare = (kind: string, prior: number): number => (copied.of(kind) + prior) / (rare.of(kind) + 1);
  const capitalShare = (tally: Tally): number =>
    tally.of("capital") / (tally.of("capital") + tally.of("small") + 1);
  // Names are not copied into every script, so capitals also count as names wherever they are few.
  const areFew = capitalShare(inside) < MOST_CAPITALS;
  return {
    shares: {
      small: copyShare("small", 0),
      opening: Math.max(copyShare("opening", 1), areFew ? capitalShare(rare) : 0),
      capital: areFew ? 1 : copyShare("capital", 1),
      mixed: copyShare("mixed", 1),
    },
    followers,
    leaders: leads
      .keys(FEWEST_SIGHTINGS)
      .filter((word) => leads.of(word) >= LEAST_LEADER_SHARE * openings.of(word)),
  };
}
