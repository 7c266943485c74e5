import { IntList } from "@phrasemill/runtime";
import {
  compilePatterns,
  composed,
  gapBetween,
  isUnmarked,
  readMarkedLine,
  scanTokens,
  splitWords,
  type TokenRules,
} from "@phrasemill/text";
import { WordTable } from "./word-table.js";

export interface LineBlock {
  lines: string[];
  tokenized: boolean;
  rules: TokenRules;
  protect: readonly string[] | undefined;
}

/** A block's lines as ids into its own `words`. Line n ends at `ends[n]`; `gaps` holds the gap before each token. */
export interface TokenBlock {
  words: string[];
  tokens: Int32Array;
  gaps: Uint8Array;
  ends: Int32Array;
}

export function tokenizeBlock({ lines, tokenized, rules: tokenRules, protect }: LineBlock): TokenBlock {
  const rules = { ...tokenRules, patterns: compilePatterns(protect) };
  const table = new WordTable();
  const tokens = new IntList();
  const gaps = new IntList();
  const ends = new Int32Array(lines.length);
  let line = "";
  let previousEnd = 0;
  const addWord = (word: string): void => tokens.push(table.add(word));
  const addToken = (word: string, start: number, end: number): void => {
    addWord(word);
    gaps.push(gapBetween(line, previousEnd, start));
    previousEnd = end;
  };
  const addBetweenTags = (): void => {
    const marked = readMarkedLine(line, rules);
    for (const [position, space] of marked.spaces.entries()) {
      addWord(marked.tokens[position].word);
      gaps.push(gapBetween(space, 0, space.length));
    }
  };
  for (const [index, text] of lines.entries()) {
    if (tokenized) {
      for (const word of splitWords(text.includes("\n") ? text.replace(/\r?\n/g, " ") : text)) addWord(word);
    } else {
      line = composed(text);
      previousEnd = 0;
      if (isUnmarked(line, rules)) scanTokens(line, rules, addToken);
      else addBetweenTags();
    }
    ends[index] = tokens.length;
  }
  return { words: table.words, tokens: tokens.view().slice(), gaps: new Uint8Array(gaps.view()), ends };
}
