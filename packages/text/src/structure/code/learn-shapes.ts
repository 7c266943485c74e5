import { composed, scanTokens, type TokenRules } from "../../tokenizing/tokenizer.js";
import { findAccelerator } from "../accelerators.js";
import type { Token } from "../inline-markdown.js";
import { mayHoldCode } from "./code-tokens.js";
import { BORDER, endOfRun, isMixed, looksLikeCode, symbolsOf, trimmedRun } from "./run-shapes.js";

/** So many different runs of a shape must have been seen. */
const LEAST_RUNS = 3;
/** Code is taken for text only if most of its kind is translated, and text for code only if none is. */
const LEAST_TRANSLATED_SHARE = 0.6;

/** Finds the shapes of runs that translators treat against their look. `true` stands for those that they copy. */
export function learnCodeShapes(
  lines: readonly string[],
  translations: readonly string[],
  rules: TokenRules,
): Record<string, boolean> {
  const isTranslated = new Map<string, Map<string, boolean>>();
  for (const [index, written] of lines.entries()) {
    if (written === translations[index] || !mayHoldCode(written)) continue;
    const [line, translation] = [written, translations[index]].map((text) =>
      composed(findAccelerator(text)?.text ?? text),
    );
    const tokens: Token[] = [];
    scanTokens(line, rules, (word, start, end) => tokens.push({ word, start, end }));
    const symbols = symbolsOf(line, tokens);
    for (let first = 0, last = 1; first < tokens.length; first = last) {
      last = symbols[first] === BORDER ? first + 1 : endOfRun(tokens, symbols, first);
      const run = trimmedRun(symbols, first, last);
      if (!isMixed(run)) continue;
      const text = line.slice(tokens[run.first].start, tokens[run.last - 1].end);
      const runs = isTranslated.get(run.shape) ?? new Map<string, boolean>();
      isTranslated.set(run.shape, runs.set(text, runs.get(text) || !translation.includes(text)));
    }
  }
  const learnt: Record<string, boolean> = {};
  for (const [shape, runs] of isTranslated) {
    if (runs.size < LEAST_RUNS) continue;
    const translated = [...runs.values()].filter(Boolean).length;
    const isCode = looksLikeCode(shape) ? translated < LEAST_TRANSLATED_SHARE * runs.size : translated === 0;
    if (isCode !== looksLikeCode(shape)) learnt[shape] = isCode;
  }
  return learnt;
}
