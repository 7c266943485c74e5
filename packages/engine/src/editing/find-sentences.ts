/** A concordance: the approved sentences that hold some words, whatever the phrase table has. */
import { sentenceAt } from "@phrasemill/corpus/portable";
import type { Engine } from "../engine.js";
import type { TextPair } from "../model/correction.js";
import type { MemoryMatch } from "../translation.js";

type Side = "source" | "target";

export interface FoundSentence extends TextPair {
  origin: MemoryMatch["origin"];
  /** The words were found on this side. */
  side: Side;
  /** It holds these of the words, in small letters. */
  words: string[];
}

export interface SentenceSearch {
  /** So many sentences hold one of the words, and so many hold them all. */
  total: number;
  withAllWords: number;
  sentences: FoundSentence[];
}

interface Hit {
  side: Side;
  /** Each word of the query has a bit here, which is set if the sentence holds it. */
  found: number;
  isPhrase: boolean;
  length: number;
  /** It is a training pair's number, or a corrected sentence. */
  from: number | TextPair;
}

/** A word takes one bit of an integer. */
const MOST_WORDS = 24;
const SIDES = ["source", "target"] as const;

/**
 * Looks in both languages, and ignores case. Sentences with the words in a row come first, then those with the most and
 * the rarest of them. Among equals, corrections go before training pairs, and short sentences before long ones.
 */
export function findSentences(engine: Engine, query: string, offset: number, limit: number): SentenceSearch {
  const { codec, tables } = engine;
  const wordsOf = (tokens: string[]): string[] =>
    tokens.slice(0, MOST_WORDS).map((word) => word.toLowerCase());
  const words = { source: wordsOf(codec.sourceWords(query)), target: wordsOf(codec.targetWords(query)) };
  const [sourceHits, targetHits] = SIDES.map((side) => hitsOf(engine, side, words[side]));
  const shares = new Map<Hit, number>();
  for (const hits of [sourceHits, targetHits]) weigh(hits, words[hits[0]?.side ?? "source"], shares);
  const rankOf = (hit: Hit): number => (hit.isPhrase ? 2 : (shares.get(hit) as number));
  const stored = tables.reader.memory;
  const seen = new Set<unknown>();
  const hits = [...sourceHits, ...targetHits]
    .sort(
      (one, other) =>
        rankOf(other) - rankOf(one) ||
        Number(typeof one.from === "number") - Number(typeof other.from === "number") ||
        one.length - other.length,
    )
    .filter(({ from }) => {
      const identity = typeof from === "number" ? (stored?.entries.entryOfPair[from] ?? from) : from;
      return !seen.has(identity) && seen.add(identity);
    });
  return {
    total: hits.length,
    withAllWords: hits.filter((hit) => rankOf(hit) >= 1).length,
    sentences: hits.slice(offset, offset + limit).map(({ side, found, from }) => ({
      ...textOf(engine, from),
      side,
      words: [...new Set(words[side].filter((_, at) => found & (1 << at)))],
    })),
  };
}

/** Gives each hit its share of the query, from 0 to 1, in which a word counts for more the rarer it is. */
function weigh(hits: readonly Hit[], words: readonly string[], shares: Map<Hit, number>): void {
  const weights = words.map((word, at) => {
    const sentences = hits.reduce((sum, { found }) => sum + ((found >> at) & 1), 0);
    return isWord(word) || !words.some(isWord) ? 1 / Math.log(2 + sentences) : 0;
  });
  const weightOf = (found: number): number =>
    weights.reduce((sum, weight, at) => sum + ((found >> at) & 1) * weight, 0);
  const whole = weightOf(-1);
  for (const hit of hits) shares.set(hit, weightOf(hit.found) / whole);
}

function isWord(token: string): boolean {
  return /[\p{L}\p{N}]/u.test(token);
}

function hitsOf({ tables }: Engine, side: Side, words: readonly string[]): Hit[] {
  const bitsOfWord = new Map<string, number>();
  for (const [at, word] of words.entries()) bitsOfWord.set(word, (bitsOfWord.get(word) ?? 0) | (1 << at));
  const bitsOf = (word: string): number => bitsOfWord.get(word.toLowerCase()) ?? 0;
  // A comma alone would find half of the corpus.
  const telling = words.filter(isWord).reduce((bits, word) => bits | bitsOf(word), 0) || -1;
  const hits: Hit[] = [];
  const look = (from: Hit["from"], length: number, bitsAt: (position: number) => number): void => {
    let [found, runs, isPhrase] = [0, 0, false];
    for (let position = 0; position < length; position++) {
      const bits = bitsAt(position);
      found |= bits;
      // Bit n of `runs` says that the query's first n + 1 words end here.
      runs = ((runs << 1) | 1) & bits;
      isPhrase ||= runs >> (words.length - 1) !== 0;
    }
    if (found & telling) hits.push({ side, found, isPhrase, length, from });
  };
  for (const { sentence } of tables.corrections.inForce()) {
    const own = sentence[`${side}Words`];
    look(sentence, own.length, (position) => bitsOf(own[position]));
  }
  const { tokens, offsets } = tables.reader.trainingPairs()?.[side] ?? { tokens: [], offsets: [] };
  const bitsOfId = Int32Array.from(tables[`${side}Vocabulary`].words, bitsOf);
  for (let pair = 0; pair + 1 < offsets.length; pair++)
    look(pair, offsets[pair + 1] - offsets[pair], (position) => bitsOfId[tokens[offsets[pair] + position]]);
  return hits;
}

/** A model without a memory has only the tokens of its training pairs. */
function textOf({ tables }: Engine, from: Hit["from"]): TextPair & Pick<FoundSentence, "origin"> {
  if (typeof from !== "number") return { source: from.source, target: from.target, origin: "correction" };
  const { memory } = tables.reader;
  if (memory !== undefined) {
    const { source, target } = memory.textAt(memory.entries.entryOfPair[from]);
    const isBackground = from >= (memory.entries.firstBackgroundPair ?? Infinity);
    return { source, target, origin: isBackground ? "background" : "training" };
  }
  const pairs = tables.reader.trainingPairs();
  const [source, target] = SIDES.map((side) =>
    Array.from(
      pairs ? sentenceAt(pairs[side], from) : [],
      (id) => tables[`${side}Vocabulary`].words[id],
    ).join(" "),
  );
  return { source, target, origin: "training" };
}
