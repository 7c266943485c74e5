/**
 * chrF (Popović 2015) = (1 + β²) P R / (β² P + R) with β = 2, where P and R are the mean precision and recall
 * of character 1- to 6-grams. chrF++ (Popović 2017) adds word 1- and 2-grams to the means.
 */
import { UsageError } from "@phrasemill/runtime/portable";
import { splitOnWhitespace } from "../tokenizers/whitespace.js";
import type { Metric } from "./metric.js";
import { NgramMatcher, ngramTotal, wordNumbering } from "./ngram-matcher.js";

export interface ChrfOptions {
  /** The longest word n-grams: 0, the default, for chrF, and 2 for chrF++. */
  wordOrder?: number;
  lowercase?: boolean;
}

const CHARACTER_ORDER = 6;
const BETA = 2;
/** For each order: n-grams of the hypothesis, n-grams of the reference, matches. */
const PER_ORDER = 3;
export const CHRF_STATISTICS: number = PER_ORDER * CHARACTER_ORDER;
const ASCII_PUNCTUATION = /[!-/:-@[-`{-~]/;

export function chrfFromStatistics(statistics: ArrayLike<number>): number {
  let precision = 0;
  let recall = 0;
  let orders = 0;
  for (let start = 0; start < statistics.length; start += PER_ORDER) {
    if (statistics[start] === 0 || statistics[start + 1] === 0) continue;
    precision += statistics[start + 2] / statistics[start];
    recall += statistics[start + 2] / statistics[start + 1];
    orders++;
  }
  if (precision === 0) return 0;
  precision /= orders;
  recall /= orders;
  return 100 * (((1 + BETA ** 2) * precision * recall) / (BETA ** 2 * precision + recall));
}

/** Takes one mark off a word: from its end if there is one, or else from its start. */
function detachPunctuation(word: string): string[] {
  if (word.length === 1) return [word];
  if (ASCII_PUNCTUATION.test(word.slice(-1))) return [word.slice(0, -1), word.slice(-1)];
  return ASCII_PUNCTUATION.test(word[0]) ? [word[0], word.slice(1)] : [word];
}

function codePoints(words: readonly string[]): number[] {
  const points: number[] = [];
  for (const word of words) for (const character of word) points.push(character.codePointAt(0) as number);
  return points;
}

/** Returns what writes the statistics of orders 1 to `maxOrder` against one sequence. */
function comparison(
  reference: number[],
  maxOrder: number,
): (hypothesis: number[], out: Float64Array) => void {
  const matcher = new NgramMatcher([reference], maxOrder);
  return (hypothesis: number[], out: Float64Array): void => {
    matcher.count(hypothesis, out, 2, PER_ORDER);
    // An order that the reference is too short for counts for neither side.
    for (let order = 1; order <= Math.min(maxOrder, reference.length); order++) {
      out[PER_ORDER * (order - 1)] = ngramTotal(hypothesis.length, order);
      out[PER_ORDER * (order - 1) + 1] = ngramTotal(reference.length, order);
    }
  };
}

export function chrf({ wordOrder = 0, lowercase = false }: ChrfOptions = {}): Metric {
  if (!Number.isInteger(wordOrder) || wordOrder < 0) throw new UsageError("the word order must be 0 or more");
  const statisticsCount = PER_ORDER * (CHARACTER_ORDER + wordOrder);

  function withReferences(references: readonly string[]): (hypothesis: string) => Float64Array {
    const numbered = wordNumbering();
    const unitsOf = (text: string): { characters: number[]; words: number[] } => {
      const words = splitOnWhitespace(lowercase ? text.toLowerCase() : text);
      return {
        characters: codePoints(words),
        words: wordOrder > 0 ? numbered(words.flatMap(detachPunctuation)) : [],
      };
    };
    const comparisons = references.map(unitsOf).map(({ characters, words }) => ({
      compareCharacters: comparison(characters, CHARACTER_ORDER),
      compareWords: comparison(words, wordOrder),
    }));
    return (hypothesis: string): Float64Array => {
      const { characters, words } = unitsOf(hypothesis);
      const candidates = comparisons.map(({ compareCharacters, compareWords }) => {
        const statistics = new Float64Array(statisticsCount);
        compareCharacters(characters, statistics);
        compareWords(words, statistics.subarray(PER_ORDER * CHARACTER_ORDER));
        return statistics;
      });
      // Each sentence is judged by the reference that suits it best.
      return candidates.reduce((best, next) =>
        chrfFromStatistics(next) > chrfFromStatistics(best) ? next : best,
      );
    };
  }

  return {
    name: `chrF${BETA}${"+".repeat(wordOrder)}`,
    settings: `case:${lowercase ? "lc" : "mixed"}|eff:yes|nc:${CHARACTER_ORDER}|nw:${wordOrder}|space:no`,
    statisticsCount,
    withReferences,
    score: chrfFromStatistics,
    details: (): object => ({}),
  };
}
