/**
 * A run is what stands between two spaces, without the punctuation around it. Its shape has one symbol for each token:
 * `a` for a word, `C` for one with a capital, `A` for one in capitals, `w` for one beyond ASCII, `i` for an identifier, `0` for a number, `f` for a
 * printf directive, `p` for another placeholder, `l` for an option or path, and `t` for a tag. A sign stands for itself.
 * So `key=VALUE` has the shape `a=A`.
 */
import { UNSPACED_SCRIPTS } from "../../tokenizing/token-patterns.js";
import type { Token } from "../inline-markdown.js";
import { protectionOf } from "../protected-words.js";

export interface Run {
  /** Its tokens are those from `first` up to `last`. */
  first: number;
  last: number;
  shape: string;
}

/** No run goes across a token with this symbol. */
export const BORDER = " ";
const UNSPACED = new RegExp(`^[${UNSPACED_SCRIPTS}\\u3000-\\u303f\\uff00-\\uffef]`, "u");
const IDENTIFIER = /_|[a-z\d]{2}\.[A-Za-z]{2}|[A-Za-z]{2}\.[a-z]|^[a-z]{2,}[A-Z][a-z]/;

function symbolOf({ word, start, end }: Token, line: string, hasEndTags: boolean): string {
  const protection = word.length > 1 ? protectionOf(word) : undefined;
  if (protection === "placeholder") return /^%[a-zA-Z]+$/.test(word) ? "f" : "p";
  if (protection === "tag") {
    // Only a type's argument, as in `List<String>`, belongs to the word before it.
    const isArgument = /^<(?!br)\w+>$/i.test(word) && !/\p{LC}/u.test(line[end] ?? "") && !hasEndTags;
    return isArgument && /\w/.test(line[start - 1] ?? "") ? "t" : BORDER;
  }
  if (UNSPACED.test(word) || /^&.+;$|:\/\//.test(word)) return BORDER;
  if (/^[-+−]?\p{Nd}/u.test(word)) return "0";
  if (protection === "literal" && /^(?:-|[~.]?\/)/.test(word)) return "l";
  if (!/[\p{L}\p{N}]/u.test(word)) return word.slice(0, 3);
  if (/^['’]/.test(word)) return "'";
  if (IDENTIFIER.test(word)) return "i";
  if (/[^\0-\x7f]/.test(word)) return "w";
  return /^\p{Lu}/u.test(word) ? (/\p{Ll}/u.test(word) ? "C" : "A") : "a";
}

export function symbolsOf(line: string, tokens: readonly Token[]): string[] {
  const hasEndTags = line.includes("</");
  return tokens.map((token) => symbolOf(token, line, hasEndTags));
}

const OPENERS = "([{<";
const CLOSERS = ")]}>";
const QUOTE = /^[\p{Pi}\p{Pf}"'`„‚]$/u;
const ENDS_CLAUSE = /^(?:\.+|[,;:!?…—–])$/;
/** Trimming looks at a whole run for each sign that it takes off. */
const MOST_TRIMMED = 8;

/** Takes off the punctuation of the sentence. Square brackets around it all may be part of the code, and stay. */
export function trimmedRun(symbols: readonly string[], from: number, to: number): Run {
  let [first, last] = [from, to];
  const count = (sign: string): number => symbols.slice(first, last).filter((own) => own === sign).length;
  const isSurplus = (sign: string, own: string, other: string): boolean =>
    own.includes(sign) && !"{}".includes(sign) && count(sign) > count(other[own.indexOf(sign)]);
  for (let step = 0; step < MOST_TRIMMED && last - first > 1; step++) {
    const [head, tail] = [symbols[first], symbols[last - 1]];
    if (ENDS_CLAUSE.test(tail) || isSurplus(tail, CLOSERS, OPENERS)) last--;
    else if (QUOTE.test(head) || /^[¿¡]$/.test(head) || isSurplus(head, OPENERS, CLOSERS)) first++;
    // In `align="left"` the last mark has its partner.
    else if (QUOTE.test(tail) && count(tail) % 2 === 1) last--;
    else if (head === "(" && tail === ")" && symbols.indexOf(")", first) > symbols.lastIndexOf("(", last - 1))
      [first, last] = [first + 1, last - 1];
    else break;
  }
  return { first, last, shape: symbols.slice(first, last).join("") };
}

/** Gives the end of the tokens that touch one another from `first` on. */
export function endOfRun(tokens: readonly Token[], symbols: readonly string[], first: number): number {
  let last = first + 1;
  while (last < tokens.length && tokens[last].start === tokens[last - 1].end && symbols[last] !== BORDER)
    last++;
  return last;
}

const WORD = "[aCAi]";
/** What prose does not do with signs. It has "and/or", "file(s)", "Note:text", "100%ig" and "*required". */
const CODE_SHAPE = new RegExp(
  [
    String.raw`[\\{}=^]|::`,
    String.raw`(?!A\$0)[aCAi)\]][|*+@#~$%]+[aCAi0(p]|[aCAi)\]](?:->|[<>])[aCAi0]|\+\+$`,
    String.raw`^(?:[$@#%§£!]+|\*\.?(?=i))[ai]|^fa$|^\*\.`,
    String.raw`a:[a0]|[ai]\.p|i[:/([]|[:/]i|a\/a\/a|a\/$|^\.\.\/`,
    String.raw`${WORD}(?:\(\)|t)|a\[[ai]?\]|^\[i\]$|^\[\[.+\]\]$`,
  ].join("|"),
);
const HAS_WORD = /[aCAiw]/;

/** Whether a run has both a word that could be translated and something else that touches it. */
export function isMixed({ first, last, shape }: Run): boolean {
  return last - first > 1 && HAS_WORD.test(shape) && /[^aCAiw0'.-]/.test(shape);
}

export function looksLikeCode(shape: string): boolean {
  return CODE_SHAPE.test(shape);
}
