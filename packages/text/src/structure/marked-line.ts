import { TAG } from "../tokenizing/token-patterns.js";
import { scanTokens, type TokenRules } from "../tokenizing/tokenizer.js";
import { withCodeRuns } from "./code/code-runs.js";
import { codeTokens, mayHoldCode } from "./code/code-tokens.js";
import { withPairedPlaceholders } from "./code/paired-placeholders.js";
import { ANY_PLACEHOLDER, mayHoldMarkdown, type Token, withMarkdown } from "./inline-markdown.js";
import { protectionOf } from "./protected-words.js";

export interface MarkupRules extends TokenRules {
  /** The user's own placeholders. */
  patterns?: readonly RegExp[];
  /** Markdown is not looked for. */
  isProse?: boolean;
}

/** A start tag and its end tag, around the words from `first` up to `last`. */
export interface TagPair {
  open: Token;
  close: Token;
  first: number;
  last: number;
  parent?: TagPair;
}

/** Such a pair stays between the translations of the words on either side. See `Message`. */
export function staysInPlace({ open }: TagPair): boolean {
  return open.word.includes('order="kept"');
}

/** A line's words, apart from the tags around them. A tag without a partner counts as a word. */
export interface MarkedLine {
  tokens: Token[];
  /** What stands before each, without the tags. */
  spaces: string[];
  /** In the order of their start tags. */
  pairs: TagPair[];
}

/** How many unclosed tags, such as <br>, may lie between a start tag and its end tag. */
const MOST_UNCLOSED = 200;
/** Deeper tags count as words, which keep their order. Placing a pair takes a look at all its words. */
const DEEPEST_PAIR = 50;
const ANY_TAG = new RegExp(TAG, "gu");

/** Whether `scanTokens` alone gives the line's words. */
export function isUnmarked(line: string, { patterns = [], isProse }: MarkupRules): boolean {
  return patterns.length === 0 && !mayHoldCode(line) && (isProse === true || !mayHoldMarkdown(line));
}

/** `line` is composed already. */
export function readMarkedLine(line: string, rules: MarkupRules): MarkedLine {
  const all = allTokens(line, rules);
  const closers = findClosers(all);
  const marked: MarkedLine = { tokens: [], spaces: [], pairs: [] };
  const { tokens } = marked;
  let current: TagPair | undefined;
  let space = "";
  let end = 0;
  let depth = 0;
  for (const token of all) {
    space += line.slice(end, token.start);
    end = token.end;
    const close = closers?.get(token);
    if (close !== undefined && depth < DEEPEST_PAIR) {
      depth++;
      current = { open: token, close, first: tokens.length, last: tokens.length, parent: current };
      marked.pairs.push(current);
    } else if (token === current?.close) {
      depth--;
      current.last = tokens.length;
      current = current.parent;
    } else {
      tokens.push(token);
      marked.spaces.push(space);
      space = "";
    }
  }
  return marked;
}

function allTokens(line: string, rules: MarkupRules): readonly Token[] {
  const hasCode = mayHoldCode(line);
  let fixed = withoutOverlaps(line, [
    ...userPlaceholders(line, rules.patterns),
    ...(hasCode ? codeTokens(line) : []),
  ]);
  if (!rules.isProse && mayHoldMarkdown(line)) fixed = withMarkdown(line, fixed);
  const all: Token[] = [];
  let offset = 0;
  const add = (word: string, start: number, end: number): void =>
    void all.push({ word, start: offset + start, end: offset + end });
  for (const token of fixed) {
    scanTokens(line.slice(offset, token.start), rules, add);
    all.push(token);
    offset = token.end;
  }
  scanTokens(line.slice(offset), rules, add);
  return hasCode ? withCodeRuns(line, withPairedPlaceholders(line, all), rules.letters?.codeShapes) : all;
}

function userPlaceholders(line: string, patterns: readonly RegExp[] = []): Token[] {
  return patterns.flatMap((pattern) => matchesOf(pattern, line, ANY_PLACEHOLDER));
}

function matchesOf(pattern: RegExp, line: string, word: string): Token[] {
  return Array.from(line.matchAll(pattern), ({ 0: text, index }) => ({
    word,
    start: index,
    end: index + text.length,
  }));
}

/** Of two tokens that overlap, the earlier is kept, or else the longer. One inside a tag is left to the tag. Only an end tag may be empty. */
function withoutOverlaps(line: string, tokens: Token[]): Token[] {
  if (tokens.length === 0) return tokens;
  const isEmpty = ({ start, end }: Token): boolean => start === end;
  const matches = [...tokens, ...matchesOf(ANY_TAG, line, "")].sort(
    (one, other) =>
      one.start - other.start || Number(isEmpty(other)) - Number(isEmpty(one)) || other.end - one.end,
  );
  let taken = 0;
  return matches.filter(({ word, start, end }) => {
    if (start < taken || (start === end && !word.startsWith("</"))) return false;
    taken = end;
    return word !== "";
  });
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
