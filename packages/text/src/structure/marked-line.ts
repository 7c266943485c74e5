import { scanTokens } from "../tokenizing/tokenizer.js";
import { protectionOf } from "./protected-words.js";

export interface Token {
  word: string;
  start: number;
  end: number;
}

/** A start tag and its end tag, around the words from `first` up to `last`. */
export interface TagPair {
  open: Token;
  close: Token;
  first: number;
  last: number;
  parent?: TagPair;
}

/** A line's words, apart from the tags around them. A tag without a partner counts as a word. */
export interface MarkedLine {
  tokens: Token[];
  /** In the order of their start tags. */
  pairs: TagPair[];
}

/** How many unclosed tags, such as <br>, may lie between a start tag and its end tag. */
const MOST_UNCLOSED = 200;

/** `line` is composed already. */
export function readMarkedLine(line: string, language: string | undefined): MarkedLine {
  const all: Token[] = [];
  scanTokens(line, language, (word, start, end) => all.push({ word, start, end }));
  if (!line.includes("</")) return { tokens: all, pairs: [] };
  const closers = findClosers(all);
  const tokens: Token[] = [];
  const pairs: TagPair[] = [];
  let current: TagPair | undefined;
  for (const token of all) {
    const close = closers.get(token);
    if (close !== undefined) {
      current = { open: token, close, first: tokens.length, last: tokens.length, parent: current };
      pairs.push(current);
    } else if (token === current?.close) {
      current.last = tokens.length;
      current = current.parent;
    } else {
      tokens.push(token);
    }
  }
  return { tokens, pairs };
}

function findClosers(tokens: readonly Token[]): Map<Token, Token> {
  const closers = new Map<Token, Token>();
  const open: { name: string; token: Token }[] = [];
  for (const token of tokens) {
    const { word } = token;
    if (word[0] !== "<" || word.endsWith("/>") || protectionOf(word) !== "tag") continue;
    const name = /[\w:.-]+/.exec(word)?.[0].toLowerCase() ?? "";
    if (word[1] !== "/") {
      open.push({ name, token });
      continue;
    }
    const recent = open.slice(-MOST_UNCLOSED);
    const index = recent.findLastIndex((tag) => tag.name === name);
    if (index < 0) continue;
    closers.set(recent[index].token, token);
    open.length -= recent.length - index;
  }
  return closers;
}

/** The text from `start` to `end`, which lies between two words, without the tags in it. */
export function spaceBetween(line: string, start: number, end: number): string {
  const text = line.slice(start, end);
  return text.length > 2 ? text.replace(/<(?:"[^"]*"|'[^']*'|[^>])*>/g, "") : text;
}
