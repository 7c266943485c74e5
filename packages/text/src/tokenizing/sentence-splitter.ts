import { PERIOD, roleOf, SHORT_NUMBER, TERMINATOR } from "../casing/sentence-openings.js";
import type { TokenRules } from "./tokenizer.js";

/** The words from `first` up to `last`. */
export interface Span {
  first: number;
  last: number;
}

/** Longer runs of words are cut, at punctuation if they have any, so that decoding time stays linear. */
const LONGEST_SENTENCE = 200;
/** Languages in which a period after a number is known to make no ordinal. */
const WITHOUT_DOTTED_ORDINALS = new Set(["en", "fr", "es", "it", "pt", "nl", "ru", "uk", "sv", "ro"]);
const LINE_BREAK_TAG = /^<br(?:␣?|-*\d+)\/?>$/i;

export function hasDottedOrdinals(language: string | undefined): boolean {
  return !WITHOUT_DOTTED_ORDINALS.has(language ?? "");
}

/** `spaces` holds the white space before each word. Line breaks and columns end a sentence too. */
export function splitSentences(
  words: readonly string[],
  spaces: readonly string[],
  rules: TokenRules,
): Span[] {
  const spans: Span[] = [];
  let first = 0;
  let hasEnded = false;
  const cutAt = (last: number): void => {
    if (last > first) spans.push({ first, last });
    first = last;
    hasEnded = false;
  };
  for (const [position, word] of words.entries()) {
    if (LINE_BREAK_TAG.test(word)) {
      cutAt(position);
      first++;
      continue;
    }
    const space = spaces[position];
    // Two spaces part the columns of an indented line, as in a list of options. In prose they are a slip.
    const isColumn = space === "  " && (words[first].startsWith("-") || spaces[first].endsWith("  "));
    if (isColumn || /\p{Cc}|[\u2028\u2029]| {3}/u.test(space)) cutAt(position);
    else if (hasEnded && opensSentence(words, spaces, position)) cutAt(position);
    else if (position - first === LONGEST_SENTENCE) cutAt(lastPause(words, first, position));
    if (endsSentence(words, position, rules)) hasEnded = true;
    else if (!/^[\p{Pe}\p{Pi}\p{Pf}"']$/u.test(word)) hasEnded = false;
  }
  cutAt(words.length);
  return spans;
}

function endsSentence(
  words: readonly string[],
  position: number,
  { language, letters }: TokenRules,
): boolean {
  const role = roleOf(words[position], letters !== undefined);
  if (role !== PERIOD) return role === TERMINATOR;
  const followsNumber = position > 0 && roleOf(words[position - 1]) === SHORT_NUMBER;
  return !followsNumber || (position > 1 && !hasDottedOrdinals(language));
}

function opensSentence(words: readonly string[], spaces: readonly string[], position: number): boolean {
  if (spaces[position] === "") {
    return /^[。！？]$/.test(words[position - 1]) && /^[\p{L}\p{N}\p{Ps}]/u.test(words[position]);
  }
  const isOpeningMark = /^[\p{Ps}«¿¡]$/u.test(words[position]);
  const isAttachedQuote = /^[\p{Pi}\p{Pf}"']$/u.test(words[position]) && spaces[position + 1] === "";
  const word = isOpeningMark || isAttachedQuote ? (words[position + 1] ?? "") : words[position];
  return /^[\p{Lu}\p{Lo}]/u.test(word);
}

function lastPause(words: readonly string[], first: number, limit: number): number {
  for (let position = limit; position > first + LONGEST_SENTENCE / 2; position--) {
    if (/^[.,;:!?、，]$/.test(words[position - 1])) return position;
  }
  return limit;
}
