/** Turns what was typed into words and pairs, or says what is wrong with it. */
import { TEXTBOOK_LIMITS } from "@phrasemill/pipeline/textbook";

export interface TypedPair {
  source: readonly string[];
  target: readonly string[];
}

/** Thai and Khmer part their words with a space of no width. */
const WORD = /[^\s\u200b]+/g;
/** Text in a right-to-left script often brings these along, unseen. */
const DIRECTION_MARKS = /\p{Bidi_Control}/gu;
/** A Chinese or Japanese keyboard gives the wide bar. */
const SEPARATOR = /[|｜]{3}/;
const LONGEST_WORD = 100;

/** Words that look the same are the same, however their accents were typed. */
export function wordsOf(text: string): string[] {
  return text.replace(DIRECTION_MARKS, "").normalize().match(WORD) ?? [];
}

export class LineError extends Error {
  /** `line` counts from 1. */
  constructor(
    message: string,
    readonly line: number,
  ) {
    super(message);
  }
}

/** Says what is too long, in a sentence that starts with `name`. */
function lengthFault(
  name: string,
  words: readonly string[],
  most: number = TEXTBOOK_LIMITS.words,
): string | undefined {
  if (words.length > most) return `${name} has ${words.length} words, and the limit is ${most}.`;
  return words.some(({ length }) => length > LONGEST_WORD)
    ? `${name} has a word of over ${LONGEST_WORD} letters. Put spaces between its words.`
    : undefined;
}

export function checkLength(name: string, words: readonly string[], most?: number): void {
  const fault = lengthFault(name, words, most);
  if (fault !== undefined) throw new Error(fault);
}

export function pairText({ source, target }: TypedPair): string {
  return `${source.join(" ")} ||| ${target.join(" ")}`;
}

/** Two columns that were pasted from a spreadsheet have a tab between them. */
function pairOn(line: string): TypedPair | undefined {
  const sides = (SEPARATOR.test(line) ? line.split(SEPARATOR) : line.trim().split(/\t+/)).map(wordsOf);
  return sides.length === 2 && sides.every(({ length }) => length > 0)
    ? { source: sides[0], target: sides[1] }
    : undefined;
}

/** Passes over lines that are half typed or too long. */
export function wholePairs(text: string): TypedPair[] {
  return text
    .split("\n")
    .flatMap((line) => pairOn(line) ?? [])
    .filter(({ source, target }) => Math.max(source.length, target.length) <= TEXTBOOK_LIMITS.words);
}

export function checkedPairs(text: string): TypedPair[] {
  const pairs = text.split("\n").flatMap((line, index) => {
    if (wordsOf(line).length === 0) return [];
    const [pair, number] = [pairOn(line), index + 1];
    if (pair === undefined)
      throw new LineError(`Line ${number} needs a sentence, then |||, then its translation.`, number);
    const fault =
      lengthFault(`The source on line ${number}`, pair.source) ??
      lengthFault(`The target on line ${number}`, pair.target);
    if (fault !== undefined) throw new LineError(fault, number);
    return [pair];
  });
  if (pairs.length === 0) throw new Error("Type a sentence pair, or choose an example.");
  if (pairs.length > TEXTBOOK_LIMITS.pairs)
    throw new Error(`There are ${pairs.length} pairs, and the limit is ${TEXTBOOK_LIMITS.pairs}.`);
  for (const side of ["source", "target"] as const) {
    const { size } = new Set(pairs.flatMap((pair) => pair[side]));
    if (size > TEXTBOOK_LIMITS.differentWords)
      throw new Error(
        `The ${side} side has ${size} different words, and the limit is ${TEXTBOOK_LIMITS.differentWords}.`,
      );
  }
  return pairs;
}
