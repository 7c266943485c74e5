/** How words and numbers are spelt in an ARPA file. */
import { FIRST_WORD, type Vocabulary } from "@phrasemill/corpus/portable";
import { PhrasemillError } from "@phrasemill/runtime/portable";
import { LOG_ZERO } from "../trie/levels.js";

/** By reserved id. */
const MARKERS = ["<unk>", "<s>", "</s>"];
/** A word of the text that looks like a marker gains a backslash in an ARPA file, and loses it on the way in. */
const MARKER_LOOKALIKE = /^\\*<(unk|UNK|s|\/s)>$/;

export function looksLikeMarker(word: string): boolean {
  return MARKER_LOOKALIKE.test(word);
}

export function isUnknownMarker(spelling: string): boolean {
  return spelling === "<unk>" || spelling === "<UNK>";
}

export function arpaSpelling(vocabulary: Vocabulary, id: number): string {
  if (id < FIRST_WORD) return MARKERS[id];
  const word = vocabulary.words[id];
  if (!/^[^ \t\r\n]+$/.test(word)) {
    throw new PhrasemillError(
      `an ARPA file cannot hold the word ${JSON.stringify(word)}, for its white space`,
    );
  }
  return looksLikeMarker(word) ? `\\${word}` : word;
}

export function addArpaWord(vocabulary: Vocabulary, spelling: string): number {
  if (!looksLikeMarker(spelling)) return vocabulary.add(spelling);
  return spelling.startsWith("\\")
    ? vocabulary.add(spelling.slice(1))
    : MARKERS.indexOf(spelling.toLowerCase());
}

const [MINUS, POINT, ZERO] = new TextEncoder().encode("-.0");
/** Up to this length, a number's digits make an exact integer. */
const PLAIN_LENGTH = 15;
const DECIMAL = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;

/** The number in `line` from `start` up to `end`, or NaN. Minus infinity becomes LOG_ZERO. */
export function parseLogarithm(line: string, start: number, end: number): number {
  const isNegative = line.charCodeAt(start) === MINUS;
  const firstDigit = isNegative ? start + 1 : start;
  if (end === firstDigit || end - start > PLAIN_LENGTH) return parseUnusual(line.slice(start, end));
  let digits = 0;
  let scale = 0;
  for (let index = firstDigit; index < end; index++) {
    const code = line.charCodeAt(index);
    if (code >= ZERO && code <= ZERO + 9) {
      digits = 10 * digits + (code - ZERO);
      scale *= 10;
    } else if (code === POINT && scale === 0 && index > firstDigit) {
      scale = 1;
    } else {
      return parseUnusual(line.slice(start, end));
    }
  }
  return (isNegative ? -digits : digits) / (scale || 1);
}

function parseUnusual(text: string): number {
  if (/^-inf(inity)?$/i.test(text)) return LOG_ZERO;
  const value = DECIMAL.test(text) ? Math.fround(Number(text)) : Number.NaN;
  if (value === Number.NEGATIVE_INFINITY) return LOG_ZERO;
  return Number.isFinite(value) ? value : Number.NaN;
}
