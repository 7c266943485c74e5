/** Markdown within a line of plain text. Only what can hardly be anything else is taken for it. */
import { ADDRESS, PLACEHOLDER, TAG } from "../tokenizing/token-patterns.js";

/** Characters that count as the one token `word`, whatever they are. */
export interface Token {
  word: string;
  start: number;
  end: number;
  /** Nothing is known of it but that it looks like code. */
  isCode?: boolean;
}

/** What a code span, or a match of the user's own patterns, is read as. */
export const ANY_PLACEHOLDER = "{0}";

/** "`a' and `b'" is two quotations. */
const CODE_SPAN = /(?<![`\w])(`{1,3})(?![`\s])[^`\n]{1,300}(?<![\s'])\1(?![`\w])/g;
const OPAQUE = new RegExp(`${TAG}|(?:${ADDRESS})(?<![*_~])|${PLACEHOLDER}`, "gu");
const LINK =
  /(!?\[)(?:[^[\]]|\[[^[\]]{0,100}\](?!\()){1,500}(\]\((?:[^\s()]|\([^\s()]{0,200}\)){1,2000}(?: "[^"\n]{0,200}")?\))/dg;
/** A Python name such as __init__ is a word. */
const DELIMITER = /(?<name>(?<!_)__[a-z][a-z_]{0,60}__)|\*+|_+|~+/g;
const LONGEST_EMPHASIS = 500;

interface Stretch {
  start: number;
  end: number;
}

/** The tokens of `found`, and those that Markdown adds outside them, in order. A pair of marks becomes a pair of tags. */
export function withMarkdown(line: string, found: readonly Token[]): Token[] {
  const tokens: Token[] = [];
  const isTaken = new Uint8Array(line.length);
  const isFree = ({ start, end }: Stretch): boolean => !isTaken.subarray(start, end).includes(1);
  let rest = line.split("");
  const add = (word: string, { start, end }: Stretch, filler: string): void => {
    tokens.push({ word, start, end });
    isTaken.fill(1, start, end);
    rest.fill(filler, start, end);
  };
  const addPair = (open: Stretch, close: Stretch): void => {
    if (!isFree(open) || !isFree(close)) return;
    const name = `markdown-${tokens.length}`;
    add(`<${name}>`, open, "(");
    add(`</${name}>`, close, ")");
  };
  for (const token of found) add(token.word, token, "x");
  for (const { 0: text, index } of line.matchAll(CODE_SPAN)) {
    const span = { start: index, end: index + text.length };
    if (isFree(span)) add(ANY_PLACEHOLDER, span, "x");
  }
  rest = rest
    .join("")
    .replace(OPAQUE, (text) => (text[0] === "<" ? "(" : "x").repeat(text.length))
    .split("");
  // Twice, for an image within a link.
  for (let pass = 0; pass < 2 && line.includes("]("); pass++) {
    for (const { indices = [] } of rest.join("").matchAll(LINK)) {
      const [, open, close] = (indices as [number, number][]).map(([start, end]) => ({ start, end }));
      addPair(open, close);
    }
  }
  for (const [open, close] of emphases(rest.join(""))) addPair(open, close);
  return tokens.sort((one, other) => one.start - other.start);
}

/** The delimiters that pair up, inner ones first. Three marks may serve two pairs, as in `**a *b***`. */
function* emphases(text: string): Generator<[Stretch, Stretch]> {
  const openers: Stretch[] = [];
  const lengthOf = ({ start, end }: Stretch): number => end - start;
  for (const { 0: marks, index, groups } of text.matchAll(DELIMITER)) {
    if (groups?.name || marks.length > 3 || (marks[0] === "~" && marks !== "~~")) continue;
    const run = { start: index, end: index + marks.length };
    const [before = " ", after = " "] = [text[run.start - 1], text[run.end]];
    if (/\d\d/.test(before + after)) continue;
    // Only two or three stars, or two tildes, may touch a word from outside.
    const mayTouch = marks.length > 1 && marks[0] !== "_";
    const canClose = !/[\s\\]/.test(before) && (mayTouch || !/[\p{L}\p{N}/\\-]/u.test(after));
    while (canClose && lengthOf(run) > 0) {
      const at = openers.findLastIndex(
        (opener) => text[opener.start] === marks[0] || run.start - opener.end > LONGEST_EMPHASIS,
      );
      const opener = openers[at];
      if (opener === undefined || run.start - opener.end > LONGEST_EMPHASIS) break;
      const lengths = [lengthOf(opener), lengthOf(run)];
      if (lengths[0] !== lengths[1] && !lengths.includes(3)) break;
      if (/\n\s*\n/.test(text.slice(opener.end, run.start))) break;
      const length = Math.min(...lengths);
      yield [
        { start: opener.end - length, end: opener.end },
        { start: run.start, end: run.start + length },
      ];
      opener.end -= length;
      run.start += length;
      openers.length = lengthOf(opener) > 0 ? at + 1 : at;
    }
    const canOpen =
      /[\p{L}\p{N}\p{Ps}\p{Pi}"»¿¡*_~]/u.test(after) &&
      before !== "\\" &&
      (mayTouch || !/[\p{L}\p{N}/.-]/u.test(before));
    if (canOpen && run.start === index) openers.push(run);
  }
}

export function mayHoldMarkdown(line: string): boolean {
  return /[*_`]|~~|\]\(/.test(line);
}
