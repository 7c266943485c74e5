/**
 * A model of the words of one language, which is quick to count and can leave a sentence's own share out:
 *
 *   p(word) = (count(word) + types · p(spelling)) / (tokens + types)
 *
 * The spelling model is an interpolated trigram model of the letters, which counts each different word once.
 */
import { hashPair } from "@phrasemill/runtime";
import type { OwnWords } from "./own-words.js";
import { scriptOf } from "./scripts.js";

const ORDER = 3;
const END = 32;
/** Letter counts share a table by their hashes. The few collisions do no harm. */
const SLOTS = 1 << 17;
/** A script that the language has never used is one of about so many. */
const SCRIPTS = 100;

export class WordModel {
  private readonly counts = new Map<number, number>();
  private tokens = 0;
  /** By script: how many different words begin in it. */
  private readonly scriptCounts = new Map<number, number>();
  /** These are the hashes of the sentences that it has counted. A repeated one counts once, or it would vouch for itself. */
  private readonly counted = new Set<number>();
  /** Each order gives so many pseudo-counts to the one below. The more letters a script has, the more it needs. */
  private readonly backOff: number;
  /** The slots hold the counts of letter n-grams and of their contexts. */
  private readonly letterCounts = new Int32Array(SLOTS);
  /** By twice the word, plus one where its own occurrence is left out: the log-probability, or 0 until it is asked for. */
  private readonly cache: Float32Array;

  constructor(
    private readonly spellings: readonly string[],
    sentences: readonly OwnWords[],
  ) {
    this.cache = new Float32Array(2 * spellings.length);
    for (const { words, hash } of sentences) {
      if (this.counted.has(hash)) continue;
      this.counted.add(hash);
      this.tokens += words.length;
      for (const word of words) this.counts.set(word, (this.counts.get(word) ?? 0) + 1);
    }
    const known = Array.from(this.counts.keys(), (word) => spellings[word]);
    for (const spelling of known) {
      this.countLetters(spelling);
      const { first } = scriptOf(spelling.charCodeAt(0));
      this.scriptCounts.set(first, (this.scriptCounts.get(first) ?? 0) + 1);
    }
    this.backOff = effectiveLetters(known.slice(0, 1000).join(""));
  }

  logProbabilities({ words, hash }: OwnWords): number[] {
    const isOwn = this.counted.has(hash);
    // A dev set's new words lie past the cache's end, and are simply not kept.
    return words.map((word) => {
      const slot = 2 * word + Number(isOwn);
      const value = this.cache[slot] || Math.fround(this.logProbability(word, isOwn));
      this.cache[slot] = value;
      return value;
    });
  }

  /** Gives the share of the sentences' words that the model has seen elsewhere. */
  knownShare(sentences: readonly OwnWords[]): number {
    const areKnown = sentences.flatMap(({ words, hash }) =>
      words.map((word) => (this.counts.get(word) ?? 0) > Number(this.counted.has(hash))),
    );
    return areKnown.filter(Boolean).length / areKnown.length;
  }

  /** Counts the end of each word as a letter. */
  letterCount(sentences: readonly OwnWords[]): number {
    let count = 0;
    for (const { words } of sentences) for (const word of words) count += this.spellings[word].length + 1;
    return count;
  }

  /** `isOwn` says that the model has counted this very occurrence of the word. */
  private logProbability(word: number, isOwn: boolean): number {
    const count = (this.counts.get(word) ?? 0) - Number(isOwn);
    const types = this.counts.size + 1;
    const novel = Math.log(types) + this.logSpelling(word, isOwn && count === 0);
    return (count > 0 ? Math.log(count + Math.exp(novel)) : novel) - Math.log(this.tokens + types);
  }

  logSpelling(word: number, leavesOut: boolean): number {
    const { letterCounts, backOff } = this;
    const spelling = this.spellings[word];
    const own = Number(leavesOut);
    const { first, size } = scriptOf(spelling.charCodeAt(0));
    const anyLetter = ((this.scriptCounts.get(first) ?? 0) + 1) / (this.counts.size + SCRIPTS) / size;
    let sum = 0;
    for (let at = 0; at <= spelling.length; at++) {
      let probability = anyLetter;
      for (let order = 0, context = 1; order < ORDER; order++) {
        const count = Math.max(
          0,
          letterCounts[hashPair(context, -letterAt(spelling, at)) & (SLOTS - 1)] - own,
        );
        const total = Math.max(count, letterCounts[context & (SLOTS - 1)] - own);
        probability = (count + backOff * probability) / (total + backOff);
        context = hashPair(context, letterAt(spelling, at - order - 1));
      }
      sum += Math.log(probability);
    }
    return sum;
  }

  private countLetters(spelling: string): void {
    for (let at = 0; at <= spelling.length; at++) {
      for (let order = 0, context = 1; order < ORDER; order++) {
        this.letterCounts[hashPair(context, -letterAt(spelling, at)) & (SLOTS - 1)] += 1;
        this.letterCounts[context & (SLOTS - 1)] += 1;
        context = hashPair(context, letterAt(spelling, at - order - 1));
      }
    }
  }
}

function letterAt(spelling: string, at: number): number {
  return at >= 0 && at < spelling.length ? spelling.charCodeAt(at) : END;
}

/** Two letters that are drawn from the text are the same once in so many times. */
function effectiveLetters(text: string): number {
  const counts = new Map<string, number>();
  for (const letter of text) counts.set(letter, (counts.get(letter) ?? 0) + 1);
  return (text.length ** 2 + 1) / [...counts.values()].reduce((sum, count) => sum + count ** 2, 1);
}
