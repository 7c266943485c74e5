/**
 * The distribution of the next word is log-linear. No one source of evidence is best: the search graph is sure of itself
 * but narrow, the prefix's alignment allows any order, and the language model knows every word.
 */
import { UNKNOWN_WORD } from "@phrasemill/corpus/portable";
import { END, STRANGE } from "./candidates.js";
import type { Cursor } from "./cursor.js";
import { Expectation } from "./expectation.js";
import { Inputs } from "./inputs.js";
import type { TargetWord } from "./target-words.js";

export interface RankedWord {
  word: TargetWord;
  /** This is its number among the candidates. */
  number: number;
  probability: number;
}

/** So many of the best supported words are scored, besides the commonest of the language. */
const SHORTLIST = 24;
const LEAST_SUPPORT = 5e-4;
/** Of the vocabulary's words that start alike, so many common ones are scored, and as many that look like a translation. */
const FROM_VOCABULARY = 60;
const LEAST_RARITY = 0.3;
/** The language model's unknown word stands for very many, of which a typed one gets this share. */
const NEW_WORD_SHARE = 1e-3;

export class NextWord {
  /** The likeliest words come first. Their probabilities sum to 1 with that of all other words. */
  readonly likeliest: RankedWord[];
  readonly inputs: Inputs;
  private readonly logTotal: number = 0;
  private readonly byBeginning = new Map<string, RankedWord[]>();

  constructor(readonly cursor: Cursor) {
    const { candidates, common } = cursor.evidence;
    const expected = new Expectation(cursor);
    this.inputs = new Inputs(cursor, expected);
    const supported: number[] = [];
    for (let number = END + 1; number < candidates.all.length; number++)
      if (expected.supportOf(number) > LEAST_SUPPORT && candidates.isOffered[number]) supported.push(number);
    supported.sort((one, other) => expected.supportOf(other) - expected.supportOf(one));
    const numbers = [...new Set([END, ...supported.slice(0, SHORTLIST), ...common])];
    this.likeliest = byProbability(numbers.map((number) => this.ranked(candidates.all[number], number)));
    const other = Math.exp(this.scoreOf(this.inputs.ofOther()));
    const total = this.likeliest.reduce((sum, { probability }) => sum + probability, other);
    for (const ranked of this.likeliest) ranked.probability /= total;
    this.logTotal = Math.log(total);
  }

  probabilityOf(word: string): number {
    const { candidates, target } = this.cursor.evidence;
    const number = candidates.numberOf(word);
    const ranked = this.ranked(candidates.all[number] ?? target.describe(word), number);
    return ranked.probability * (number === STRANGE && ranked.word.id === UNKNOWN_WORD ? NEW_WORD_SHARE : 1);
  }

  /** Lists real words whose keys start with `key`, likeliest first. */
  startingWith(key: string): RankedWord[] {
    const known = this.byBeginning.get(key);
    if (known !== undefined) return known;
    const { candidates, target, source } = this.cursor.evidence;
    const found: RankedWord[] = [];
    for (let number = END + 1; number < candidates.all.length; number++) {
      const word = candidates.all[number];
      if (word.key[0] === key[0] && candidates.isOffered[number] && word.key.startsWith(key))
        found.push(this.ranked(word, number));
    }
    let [common, alike] = [0, 0];
    for (const word of target.withInitialOf(key)) {
      if (key.length > 1 && !word.key.startsWith(key)) continue;
      if (common++ >= FROM_VOCABULARY) {
        let shared = 0;
        for (const gram of word.grams)
          if (target.rarityOf(gram) > LEAST_RARITY && source.stems.has(gram)) shared++;
        if (shared < 2) continue;
        if (alike++ >= FROM_VOCABULARY) break;
      }
      if (candidates.numberOf(word.word) === STRANGE) found.push(this.ranked(word, STRANGE));
    }
    if (this.byBeginning.size >= SHORTLIST) this.byBeginning.clear();
    this.byBeginning.set(key, byProbability(found));
    return found;
  }

  private ranked(word: TargetWord, number: number): RankedWord {
    return {
      word,
      number,
      probability: Math.exp(this.scoreOf(this.inputs.of(word, number)) - this.logTotal),
    };
  }

  private scoreOf(row: Float32Array): number {
    const { weights } = this.cursor.evidence;
    let score = 0;
    for (let input = 0; input < weights.length; input++) score += weights[input] * row[input];
    return score;
  }
}

function byProbability(words: RankedWord[]): RankedWord[] {
  return words.sort((one, other) => other.probability - one.probability);
}
