import { primaryLanguage } from "../language-codes.js";
import type { Letters } from "../text-settings.js";
import { isAbbreviation } from "./abbreviations.js";
import {
  ADDRESS,
  ENTITY,
  INNER_SPACE,
  INVISIBLE,
  JOINERS,
  PLACEHOLDER,
  SMILEY,
  TAG,
  UNSPACED_SCRIPTS,
} from "./token-patterns.js";

/** Receives a token and its place in the line. */
export type TokenSink = (word: string, start: number, end: number) => void;

export interface TokenRules {
  /** A primary subtag. */
  language?: string;
  /** Without them, a fixed pattern says what a word is. */
  letters?: Letters;
}

const LETTER = String.raw`(?:(?![${UNSPACED_SCRIPTS}])[\p{L}\p{M}\p{N}_])`;
const JOINER = String.raw`(?:[-.&·'’\u00ad\u200c\u200d\u2010\u2011]|(?<=\d)[,:](?=\d))`;
const GROUPED_NUMBER = /\d{1,3}(?:[ \u00a0\u202f\u2009]\d{3}(?!\d)){1,6}(?:[.,]\d+)?(?![\p{L}\d])/uy;
const ADDRESS_HERE = new RegExp(ADDRESS, "uy");
const MARKUP = new RegExp(`%%|&&|(?!(?<=\\d)%\\p{L}{2})(?:${PLACEHOLDER})|${TAG}|${ENTITY}`, "uy");
/** A command-line option, a signed number, a path or a file extension. */
const PREFIXED_WORD =
  /(?<![^\s([„«`='"“‘]|[^\s([]["'“‘«])(?:[-+−]\d+(?:[.,]\d+)*[ºª]?[CF]?|--?[A-Za-z\d][\w-]*|(?:[~.]?\/\.?\w+(?:[.-]\w+){0,9}){1,40}\/?|(?:\.[a-z]\w*){1,9})(?![\p{L}\p{M}\w]|[.,]\d)/uy;
/** This is a smiley, or the percent sign of the Hungarian "5%-os", which opens no placeholder. */
const SIGN = new RegExp(String.raw`(?<!\S)(?:${SMILEY})(?=[.,!?]*(?:\s|$))|(?<=\d)%(?=[-']\p{L})`, "uy");
/** As in the Turkish "%s'den". */
const SUFFIX = /['’]\p{Ll}{1,12}(?![\p{L}\p{N}'’])/uy;
const UNSPACED_RUN = new RegExp(`(?:(?=[\\p{L}\\p{M}\\p{N}])[${UNSPACED_SCRIPTS}]\\p{M}*){1,500}`, "uy");
const SYMBOL =
  /\.{2,}|-{2,}|\|{2,}|={2,}|\*{2,}|::|[-=]>|\p{RI}{2}|.[\p{M}\p{Emoji_Modifier}\u{e0020}-\u{e007f}]{0,30}(?:\u200d\p{Extended_Pictographic}[\p{M}\p{Emoji_Modifier}]{0,3}){0,9}/suy;

const ELIDED = /^(?:[cdjlmnst]|\p{L}*qu|(?:d|n|qu)ell|(?:d?a|su|co)ll|un|quest|nessun|anch|senz)$/iu;
const ENCLITIC = /['’](?:s|t|re|ve|ll|d|m)$/i;

/** Whether the apostrophe of a word is one that French, Italian or English writes between two words. */
export function isContraction(word: string): boolean {
  return ENCLITIC.test(word) || ELIDED.test(word.split("'")[0]);
}

const NAME_WITH_SUFFIX = /^[\p{Lu}\d][^'’]+(?=['’]\p{Ll}+$)/u;
const DETACHED_S = /['’] s(?![\p{L}\p{N}'’-])/uy;

const OTHER = 0;
const SPACE = 1;
const PLAIN_LETTER = 2;
/** Sorts the characters that most text is made of, so that most words need no regular expression. */
const CHARACTER_KINDS = new Uint8Array(0x10000).fill(OTHER);
for (let code = 0; code < 0x530; code++) {
  if (/\p{L}/u.test(String.fromCharCode(code))) CHARACTER_KINDS[code] = PLAIN_LETTER;
}
for (const [first, last] of [
  [0, 0x20],
  [0x7f, 0xa0],
  [0x1680, 0x1680],
  [0x2000, 0x200b],
  [0x2028, 0x2029],
  [0x202f, 0x202f],
  [0x205f, 0x205f],
  [0x3000, 0x3000],
  [0xfeff, 0xfeff],
]) {
  CHARACTER_KINDS.fill(SPACE, first, last + 1);
}
// biome-ignore lint/suspicious/noControlCharactersInRegex: control characters count as white space here
const ANY_SPACE = /[\s\0-\x1f\x7f-\x9f\u200b]/g;
const COMMA = 44;

const FIXED_WORD = new RegExp(`${LETTER}{1,1000}(?:${JOINER}${LETTER}{1,1000}){0,100}`, "uy");
const INVISIBLE_RUN = new RegExp(`[${INVISIBLE}${JOINERS}]+`, "uy");
const wordPatterns = new WeakMap<Letters, RegExp>();

/** A hyphen that ends a word belongs to it, as in the German "Ein- und Ausgabe". */
function wordPattern(letters: Letters | undefined): RegExp {
  if (letters === undefined) return FIXED_WORD;
  let pattern = wordPatterns.get(letters);
  if (pattern === undefined) {
    const [initial, inner, final] = [letters.initial, letters.inner, letters.final].map(
      (symbols) =>
        `[${Array.from(symbols, (symbol) => `\\u{${symbol.codePointAt(0)?.toString(16)}}`).join("")}]`,
    );
    const joint = `(?:${JOINER}|(?<=\\p{Nd})[,:٫٬](?=\\p{Nd})|(?<!\\d)${inner}{1,3}|[${INVISIBLE}${JOINERS}]{1,3})`;
    const ending = String.raw`(?<=[\p{L}\p{M}])(?:${final}{1,3}|[-\u2010\u2011](?![->])|[${JOINERS}])`;
    const start = String.raw`(?:${initial}{1,3}(?=\p{L}))?`;
    pattern = new RegExp(`${start}${LETTER}{1,1000}(?:${joint}${LETTER}{1,1000}){0,100}(?:${ending})?`, "uy");
    wordPatterns.set(letters, pattern);
  }
  return pattern;
}

let segmenter: Intl.Segmenter | undefined;

export function composed(line: string): string {
  return /[\u0300-\uffff]/.test(line) ? line.normalize("NFC") : line;
}

/** Splits a line into words, numbers, punctuation, addresses, placeholders and tags. None holds a space. */
export function tokenize(line: string, language?: string, letters?: Letters): string[] {
  const words: string[] = [];
  scanTokens(composed(line), { language: language && primaryLanguage(language), letters }, (word) =>
    words.push(word),
  );
  return words;
}

/** `line` is composed already. */
export function scanTokens(line: string, rules: TokenRules, emit: TokenSink): void {
  const length = line.length;
  let start = 0;
  while (start < length) {
    const code = line.charCodeAt(start);
    if (CHARACTER_KINDS[code] === SPACE) {
      start++;
      continue;
    }
    let end = start;
    while (end < length && CHARACTER_KINDS[line.charCodeAt(end)] === PLAIN_LETTER) end++;
    const next = end < length ? line.charCodeAt(end) : 0;
    if (CHARACTER_KINDS[next] === SPACE || next === COMMA) {
      if (end === start) end++;
      emit(line.slice(start, end), start, end);
      start = end;
    } else {
      start = scanUnusual(line, start, rules, emit);
    }
  }
}

function matchAt(pattern: RegExp, line: string, start: number): string | undefined {
  pattern.lastIndex = start;
  return pattern.test(line) ? line.slice(start, pattern.lastIndex) : undefined;
}

/** The placeholder, tag or entity that is read at this place, if any is. */
export function markupAt(line: string, start: number): string | undefined {
  return matchAt(MARKUP, line, start);
}

/** Emits one or more tokens from `start` on, and returns where they end. */
function scanUnusual(line: string, start: number, rules: TokenRules, emit: TokenSink): number {
  const word = withoutQuotes(matchAt(wordPattern(rules.letters), line, start), line, start);
  const whole =
    word === undefined
      ? ((rules.letters && matchAt(SIGN, line, start)) ??
        matchAt(MARKUP, line, start) ??
        matchAt(PREFIXED_WORD, line, start))
      : (matchAt(ADDRESS_HERE, line, start) ?? matchAt(GROUPED_NUMBER, line, start));
  if (whole !== undefined) {
    const end = start + whole.length;
    emit(whole.replace(ANY_SPACE, INNER_SPACE), start, end);
    const takesSuffix = rules.letters && /^[%{$]./.test(whole) && !/['‘`]/.test(line[start - 1] ?? "");
    const suffix = takesSuffix ? (matchAt(SUFFIX, line, end) ?? "") : "";
    if (suffix !== "") emit(suffix, end, end + suffix.length);
    return end + suffix.length;
  }
  if (word !== undefined) return scanWord(line, start, word, rules, emit);
  const invisible = rules.letters && matchAt(INVISIBLE_RUN, line, start);
  if (invisible) return start + invisible.length;
  const run = matchAt(UNSPACED_RUN, line, start);
  if (run !== undefined) {
    segmenter ??= new Intl.Segmenter("en", { granularity: "word" });
    for (const { segment, index } of segmenter.segment(run)) {
      emit(segment, start + index, start + index + segment.length);
    }
    return start + run.length;
  }
  const symbol = matchAt(SYMBOL, line, start) ?? line[start];
  emit(symbol, start, start + symbol.length);
  return start + symbol.length;
}

/** How far from a word the other end of a quotation is looked for. */
const QUOTE_REACH = 200;

/** An apostrophe can be a letter at a word's edge, but not where it has a partner. */
function withoutQuotes(word: string | undefined, line: string, start: number): string | undefined {
  if (word === undefined) return undefined;
  const end = start + word.length;
  if (/^['’‘]/.test(word) && /\S['’](?![\p{L}\p{N}])/u.test(line.slice(start + 1, end + QUOTE_REACH)))
    return undefined;
  if (!/['’]$/.test(word)) return word;
  const before = line.slice(Math.max(0, start - QUOTE_REACH), start);
  return /(?<![\p{L}\p{N}])['‘](?:[^'’]|['’](?=\p{L}))*$/u.test(before) ? word.slice(0, -1) : word;
}

/** Settles what the periods and apostrophes in and after a word belong to. */
function scanWord(
  line: string,
  start: number,
  match: string,
  { language, letters }: TokenRules,
  emit: TokenSink,
): number {
  const ampersand = match.indexOf("&");
  const word = ampersand > 0 && matchAt(MARKUP, line, start + ampersand) ? match.slice(0, ampersand) : match;
  let end = start + word.length;
  const isLetter = letters?.inner.includes("'") ?? false;
  const apostrophe = isLetter ? -1 : word.search(/['’]/);
  if (apostrophe > 0) {
    const enclitic = word.search(ENCLITIC);
    if (apostrophe !== enclitic && ELIDED.test(word.slice(0, apostrophe))) {
      end = start + apostrophe + 1;
    } else {
      const cut = enclitic > 0 ? enclitic : nameLength(word);
      if (cut > 0) emit(word.slice(0, cut), start, start + cut);
      emit(word.slice(cut), start + cut, end);
      return end;
    }
  } else if (line[end] === ".") {
    if (line[end + 1] !== "." && isAbbreviation(word, line.slice(end + 1, end + 5), language)) end++;
  } else if (!isLetter && (line[end] === "'" || line[end] === "’")) {
    // Text that was once tokenised often has "l' eau" and "Europe' s".
    if (matchAt(DETACHED_S, line, end)) {
      emit(word, start, end);
      emit(`${line[end]}s`, end, end + 3);
      return end + 3;
    }
    if (ELIDED.test(word) && !/['‘`%-]/.test(line[start - 1] ?? "")) end++;
  }
  emit(line.slice(start, end), start, end);
  return end;
}

/** The length of "Ankara" in "Ankara'da", or 0. */
function nameLength(word: string): number {
  if (/['’]hui$|\p{sc=Cyrillic}/u.test(word)) return 0;
  return NAME_WITH_SUFFIX.exec(word)?.[0].length ?? 0;
}
