/** Makes one placeholder of each stretch that looks like code. Copying a word by mistake is cheap, and translating code is not. */
import { hashText } from "@phrasemill/runtime/portable";
import { INNER_SPACE } from "../../tokenizing/token-patterns.js";
import type { Token } from "../inline-markdown.js";
import { BORDER, endOfRun, isMixed, looksLikeCode, type Run, symbolsOf, trimmedRun } from "./run-shapes.js";

/** The same code gets the same word, by which training links it with its copy. */
export function codeToken(line: string, start: number, end: number): Token {
  return { word: `{c${hashText(line.slice(start, end)) >>> 0}}`, start, end, isCode: true };
}

const MEASURE = `{0,${INNER_SPACE}number}`;
/** Media types, the usual folders and those in variables have the shape of "and/or". */
const KNOWN_PATH =
  /^(?:(?:application|multipart|image|text|audio|video)\/(?:x-|json|xml|html|plain|css|csv|pdf|png|jpeg|gif|mp|octet|form)|(?:src|lib|bin|usr|etc|var|tmp|dist|docs|assets|config|res)\/|\$\{?(?:[A-Z_]{3,}|[\w.]*(?:[Hh]ome|[Dd]ir|[Pp]ath|[Rr]oot|[Ff]older))\}?\/)/;

/** `learnt` says of some shapes whether the corpus copies them, where it differs from their look. */
export function withCodeRuns(
  line: string,
  tokens: readonly Token[],
  learnt: Readonly<Record<string, boolean>> = {},
): Token[] {
  const reader = new RunReader(line, tokens);
  const result: Token[] = [];
  let quotes = 0;
  for (let next = 0; next < tokens.length; ) {
    const { run, end, isGroup } = reader.runAt(next);
    const [from, to] = [tokens[run.first].start, tokens[run.last - 1].end];
    const isCode =
      isGroup ||
      (isMixed(run) &&
        ((learnt[run.shape] ?? looksLikeCode(run.shape)) || KNOWN_PATH.test(line.slice(from, to))));
    for (; next < end; next++) {
      const [previous, token] = [result.at(-1), tokens[next]];
      if (isCode && next >= run.first && next < run.last) {
        if (next === run.first) result.push(codeToken(line, from, to));
      } else if (!/^["”„“]$/.test(token.word)) result.push(token);
      // A mark that follows a number and closes no quotation stands for inches.
      else if (
        quotes % 2 === 0 &&
        previous?.end === token.start &&
        /^\d[^\p{L}]*$/u.test(previous.word) &&
        /["”]/.test(token.word)
      )
        result[result.length - 1] = { word: MEASURE, start: previous.start, end: token.end };
      else {
        quotes++;
        result.push(token);
      }
    }
  }
  return result;
}

/** How many tokens a bracket's partner, and how many runs the rest of a path, may be away. */
const BRACKET_REACH = 80;
const PATH_REACH = 3;
const PARTNERS: Readonly<Record<string, string>> = { "{": "}", "[": "]", "<": ">", "(": ")" };
const VALUE = String.raw`=(?:"[^"]*"|'[^']*'|[^\s"']+)`;
const ATTRIBUTE_LIST = new RegExp(String.raw`^(?=.*=).[\w#:-]+(?:${VALUE})?(?: +[\w:-]+${VALUE})* ?\/?.$`);
const PATH_START = /^(?:[A-Za-z]:|%\w+%|HK[A-Z_]+|\.{1,2}|~)?\\(?!\w{0,12}[{[])[^\\]{2}|^\\\\/;

class RunReader {
  private readonly symbols: string[];

  constructor(
    private readonly line: string,
    private readonly tokens: readonly Token[],
  ) {
    this.symbols = symbolsOf(line, tokens);
  }

  /** `end` lies past the punctuation after the run. A group is code by its brackets, and may have spaces inside them. */
  runAt(first: number): { run: Run; end: number; isGroup: boolean } {
    const { tokens, symbols } = this;
    if (symbols[first] === BORDER)
      return { run: { first, last: first + 1, shape: "" }, end: first + 1, isGroup: false };
    let end = endOfRun(tokens, symbols, first);
    let isGroup = false;
    for (let position = first; position < end && end - first > Number(symbols[first] !== "{"); position++) {
      const close = this.groupEnd(position);
      if (close === undefined) continue;
      [position, isGroup] = [close, true];
      if (close >= end) end = endOfRun(tokens, symbols, close);
    }
    let run = trimmedRun(symbols, first, end);
    if (run.shape.includes("\\") && PATH_START.test(this.textOf(run.first, run.last)))
      for (let more = this.restOfPath(run, end); more !== undefined; more = this.restOfPath(run, end)) {
        end = more;
        run = { ...run, last: trimmedRun(symbols, Math.max(run.first, end - BRACKET_REACH), end).last };
      }
    return { run, end, isGroup };
  }

  /** Finds the token that closes a bracket or a quoted value, if what they enclose is code. */
  private groupEnd(open: number): number | undefined {
    const { tokens, symbols, line } = this;
    const sign = symbols[open];
    const touches = open > 0 && tokens[open - 1].end === tokens[open].start;
    const isValue = /^["']$/.test(sign) && touches && symbols[open - 1] === "=";
    const isCall = touches && (symbols[open - 1] === "i" || tokens[open - 1].word[0] === "$");
    if (!isValue && (PARTNERS[sign] === undefined || (sign === "(" && !isCall))) return undefined;
    let depth = 0;
    for (let position = open + 1; position < Math.min(tokens.length, open + BRACKET_REACH); position++) {
      const gap = line.slice(tokens[position - 1].end, tokens[position].start);
      if (
        gap.includes("\n") ||
        /^<\/?[\w-]*\d/.test(tokens[position].word) ||
        tokens[position].word.startsWith("</")
      )
        return undefined;
      if (symbols[position] === (isValue ? sign : PARTNERS[sign]) && depth-- === 0)
        return !"[<".includes(sign) ||
          this.textOf(open, open + 2) === "[[" ||
          ATTRIBUTE_LIST.test(this.textOf(open, position + 1))
          ? position
          : undefined;
      if (symbols[position] === sign) depth++;
    }
    return undefined;
  }

  /** A Windows path goes on past its spaces up to another backslash, or over the capitalised words of a folder's name. */
  private restOfPath(run: Run, end: number): number | undefined {
    const { tokens, symbols } = this;
    const lastName =
      /[^\\]*$/.exec(this.textOf(Math.max(run.first, run.last - BRACKET_REACH), run.last))?.[0] ?? "";
    if (run.last < end || lastName === "" || /\.\w+$/.test(lastName)) return undefined;
    let nameEnd: number | undefined;
    for (let step = 0, first = end; step < PATH_REACH && first < tokens.length; step++) {
      if (tokens[first].start !== tokens[first - 1].end + 1 || symbols[first] === BORDER) break;
      const last = endOfRun(tokens, symbols, first);
      const text = this.textOf(first, last);
      if (PATH_START.test(text)) break;
      if (text.includes("\\")) return last;
      if (step === 0 && /^\p{Lu}/u.test(lastName) && /^\p{Lu}/u.test(text)) nameEnd = last;
      if (/[.,;:!?]$/.test(text)) break;
      first = last;
    }
    return nameEnd;
  }

  private textOf(first: number, last: number): string {
    return this.line.slice(this.tokens[first].start, this.tokens[last - 1].end);
  }
}
