/** Markdown within a line of plain text. Only what can hardly be anything else is taken for it. */
import { ADDRESS, PLACEHOLDER, TAG } from "../tokenizing/token-patterns.js";

/** Characters that count as the one token `word`, whatever they are. */
export interface Token {
  word: string;
  start: number;
  end: number;
}

/** What a code span, or a match of the user's own patterns, is read as. */
export const ANY_PLACEHOLDER = "{0}";

/** "`a' and `b'" is two quotations. */
const CODE_SPAN = /(?<![`\w])(`{1,3})(?![`\s])[^`\n]{1,300}(?<![\s'])\1(?![`\w])/g;
const OPAQUE = new RegExp(`${TAG}|(?:${ADDRESS})(?<![*_~])|${PLACEHOLDER}`, "gu");
const LINK = /(!?\[)[^[\]\n]{1,500}(\]\((?:[^\s()]|\([^\s()]{0,200}\)){1,2000}(?: "[^"\n]{0,200}")?\))/dg;
const EMPHASES: readonly RegExp[] = ["\\*{3}", "\\*{2}", "~~", "__", "\\*", "_"].map((mark) => {
  // Only two stars or tildes may touch a word from outside. A Python name such as __init__ is a word.
  const outside = /[{~]/.test(mark) ? "[*~]" : String.raw`[\p{L}\p{N}*_/.\\-]`;
  const notName = mark === "__" ? "(?![a-z_]+__)" : "";
  const content = String.raw`(?=[\p{L}\p{N}("“„«])${notName}[^\n]{1,500}?(?<![\s*_~\\])`;
  return new RegExp(`(?<!${outside})(${mark})${content}(${mark})(?!${outside.replace("/.", "/")})`, "dgu");
});

/** The tokens of `found`, and those that Markdown adds outside them, in order. A pair of marks becomes a pair of tags. */
export function withMarkdown(line: string, found: readonly Token[]): Token[] {
  const tokens = [...found];
  let rest = line;
  const hide = (start: number, end: number, filler: string): void => {
    rest = rest.slice(0, start) + filler.repeat(end - start) + rest.slice(end);
  };
  const isFree = (start: number, end: number): boolean =>
    tokens.every((token) => token.end <= start || token.start >= end);
  for (const { 0: span, index } of line.matchAll(CODE_SPAN)) {
    if (isFree(index, index + span.length))
      tokens.push({ word: ANY_PLACEHOLDER, start: index, end: index + span.length });
  }
  for (const { start, end } of tokens) hide(start, end, "x");
  rest = rest.replace(OPAQUE, (text) => "x".repeat(text.length));
  for (const pattern of [LINK, ...EMPHASES]) {
    for (const { indices } of [...rest.matchAll(pattern)]) {
      const [, open, close] = indices as [number, number][];
      if (!isFree(...open) || !isFree(...close)) continue;
      const name = `markdown-${tokens.length}`;
      tokens.push(
        { word: `<${name}>`, start: open[0], end: open[1] },
        { word: `</${name}>`, start: close[0], end: close[1] },
      );
      hide(...open, "(");
      hide(...close, ")");
    }
  }
  return tokens.sort((one, other) => one.start - other.start);
}

/** Longer lines are no Markdown, and would be slow to search. */
const LONGEST_LINE = 20_000;

export function mayHoldMarkdown(line: string): boolean {
  return line.length <= LONGEST_LINE && /[*_`]|~~|\]\(/.test(line);
}
