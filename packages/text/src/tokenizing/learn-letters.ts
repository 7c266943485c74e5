/**
 * Finds the symbols that a language writes as letters: Wixarika's +, Tetun's apostrophe, Hebrew's gershayim.
 * Punctuation between two words has a word on either side, as in "and/or", "it's" and "Ctrl+Click". A letter
 * has pieces that never stand alone.
 */

import type { Letters } from "../text-settings.js";
import { UNSPACED_SCRIPTS } from "./token-patterns.js";
import { isContraction } from "./tokenizer.js";

/** Not brackets, not what joins words anyway, and not what opens a placeholder or marks an accelerator. */
const SYMBOL = String.raw`(?![\p{Ps}\p{Pe}\p{Pd}<>.,_&%$\\])[\p{P}\p{S}]`;
const LETTER = String.raw`(?![${UNSPACED_SCRIPTS}])[\p{L}\p{M}]`;
const ONE_SYMBOL = new RegExp(SYMBOL, "u");
const CHUNK = new RegExp(`^(?:${LETTER}|${SYMBOL})+$`, "u");
const PLAIN_WORD = /^[\p{L}\p{M}]+$/u;
const LONGEST_CHUNK = 60;

const FEWEST_WORDS = 2;
/** Of all running words. */
const LEAST_SHARE = 0.001;
/** Of the words with the symbol: the share whose longest piece is a word too. */
const MOST_FREE_PIECES = 0.3;
/** More in a word, and it parts syllables or words, as the Tibetan tsheg does. */
const MOST_PER_WORD = 2.5;
/** Of its uses within words. */
const LEAST_AT_EDGE = 0.05;
/** Of all running words, for a symbol that only ever opens them, as a click written "!" does. */
const LEAST_INITIAL_SHARE = 0.01;
/** These open quotations, questions, mentions, tags, notes, paths and prices. */
const OPENER = /["'`¿¡@#*:/~\p{Pi}\p{Pf}\p{Sc}\p{So}]/u;

export function learnLetters(lines: readonly string[]): Letters {
  const counts = new Map<string, number>();
  let total = 0;
  for (const line of lines) {
    for (const chunk of line.split(" ")) {
      total++;
      if (chunk.length <= LONGEST_CHUNK) counts.set(chunk, (counts.get(chunk) ?? 0) + 1);
    }
  }
  const free = new Set<string>();
  const bySymbol = new Map<string, Map<string, number>>();
  for (const [chunk, count] of counts) {
    const word = chunk
      .replace(/^[\p{Ps}«“„"¿¡]+|[\p{Pe}»”"\p{Terminal_Punctuation}]+$/gu, "")
      .replaceAll("’", "'");
    if (PLAIN_WORD.test(word)) free.add(word.toLowerCase());
    else if (CHUNK.test(word)) {
      for (const symbol of new Set(word)) {
        if (!ONE_SYMBOL.test(symbol)) continue;
        const words = bySymbol.get(symbol) ?? new Map<string, number>();
        bySymbol.set(symbol, words.set(word, (words.get(word) ?? 0) + count));
      }
    }
  }
  const letters: Letters = { inner: "", initial: "", final: "" };
  for (const [symbol, words] of [...bySymbol].sort(([one], [other]) => (one < other ? -1 : 1))) {
    const places = placesOf(symbol, words, free, total);
    for (const place of places) letters[place] += symbol === "'" ? "'’" : symbol;
  }
  return letters;
}

function placesOf(
  symbol: string,
  words: ReadonlyMap<string, number>,
  free: ReadonlySet<string>,
  total: number,
): ("inner" | "initial" | "final")[] {
  const uses = { inner: 0, initial: 0, final: 0 };
  let [innerWords, freePieces, symbols] = [0, 0, 0];
  for (const [word, count] of words) {
    const pieces = word.split(symbol);
    const filled = pieces.filter((piece) => piece !== "");
    if (filled.length === 0) continue;
    if (pieces[0] === "") uses.initial += count;
    if (pieces.at(-1) === "") uses.final += count;
    // A capital after it, as in "Europe/Paris", opens another word.
    if (filled.length === 1 || /^\p{Lu}\p{Ll}/u.test(filled[1])) continue;
    uses.inner += count;
    innerWords++;
    symbols += pieces.length - 1;
    const longest = filled.reduce((best, piece) => (piece.length > best.length ? piece : best));
    if (free.has(longest.toLowerCase()) || isContraction(word)) freePieces++;
  }
  const isLetter =
    innerWords >= FEWEST_WORDS &&
    uses.inner >= LEAST_SHARE * total &&
    freePieces <= MOST_FREE_PIECES * innerWords &&
    symbols <= MOST_PER_WORD * innerWords;
  if (!isLetter) return isInitialLetter(symbol, words, free, total) ? ["inner", "initial"] : [];
  // As a quotation mark it stands as often before a word as after one.
  const quoting = symbol === "'" ? Math.min(uses.initial, uses.final) : 0;
  const edges = (["initial", "final"] as const).filter(
    (edge) => uses[edge] - quoting >= LEAST_AT_EDGE * uses.inner,
  );
  // Hawaiian's ʻokina is often typed as an opening quotation mark.
  if (symbol === "‘") return ["inner", ...edges.filter((edge) => edge === "initial")];
  return ["inner", ...(/["\p{Pi}\p{Pf}]/u.test(symbol) ? [] : edges)];
}

function isInitialLetter(
  symbol: string,
  words: ReadonlyMap<string, number>,
  free: ReadonlySet<string>,
  total: number,
): boolean {
  const opened = [...words].filter(([word]) => word.startsWith(symbol) && PLAIN_WORD.test(word.slice(1)));
  const freeRests = opened.filter(([word]) => free.has(word.slice(1).toLowerCase())).length;
  return (
    !OPENER.test(symbol) &&
    opened.length > FEWEST_WORDS &&
    opened.reduce((sum, [, count]) => sum + count, 0) >= LEAST_INITIAL_SHARE * total &&
    freeRests <= MOST_FREE_PIECES * opened.length
  );
}
