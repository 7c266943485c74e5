/** `phrasemill/text`. All that is exported here is kept in every later release, and runs in a browser. */
import { checkArgument, checkOptions, TEXT, TEXTS } from "@phrasemill/runtime/portable";
import { primaryLanguage } from "./language-codes.js";
import { gapsBefore } from "./spacing/spacing.js";
import type { Letters } from "./text-settings.js";
import { splitSentences as sentenceSpans } from "./tokenizing/sentence-splitter.js";
import { INNER_SPACE } from "./tokenizing/token-patterns.js";
import { composed, scanTokens, tokenize as tokensOf } from "./tokenizing/tokenizer.js";

export type { Sentence } from "./tokenizing/given-sentence.js";

export interface TextOptions {
  /** A code such as `de` or `pt-BR`. It adds that language's abbreviations. */
  language?: string;
}

/** With these the splitter knows the full stops of all scripts, and takes no symbol for a letter. */
const NO_SYMBOLS: Letters = { inner: "", initial: "", final: "" };

/** Splits text into words, numbers, punctuation, addresses, placeholders and tags. None holds a space. */
export function tokenize(text: string, options: TextOptions = {}): string[] {
  checkArgument("the text", TEXT, text);
  return tokensOf(text, checkOptions("tokenize", { language: TEXT }, options).language);
}

/** Joins tokens with the spacing that most languages have. */
export function detokenize(tokens: readonly string[]): string {
  checkArgument("tokens", TEXTS, tokens);
  const gaps = gapsBefore(tokens, undefined, undefined);
  const spelt = (token: string): string => (token.length > 1 ? token.replaceAll(INNER_SPACE, " ") : token);
  return tokens.map((token, position) => gaps[position] + spelt(token)).join("");
}

/** Cuts text into sentences, without the white space between them. A line break always ends one. */
export function splitSentences(text: string, options: TextOptions = {}): string[] {
  checkArgument("the text", TEXT, text);
  const { language } = checkOptions("splitSentences", { language: TEXT }, options);
  const rules = { language: language && primaryLanguage(language), letters: NO_SYMBOLS };
  const line = composed(text);
  const tokens: { word: string; start: number; end: number }[] = [];
  scanTokens(line, rules, (word, start, end) => tokens.push({ word, start, end }));
  const words = tokens.map(({ word }) => word);
  const spaces = tokens.map(({ start }, position) => line.slice(tokens[position - 1]?.end ?? 0, start));
  return sentenceSpans(words, spaces, rules).map(({ first, last }) =>
    line.slice(tokens[first].start, tokens[last - 1].end),
  );
}
