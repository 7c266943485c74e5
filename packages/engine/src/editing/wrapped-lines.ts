/** Tells the line breaks that only wrap a paragraph from those that part a list's lines. */
import { isUnspaced } from "@phrasemill/text";
import type { Engine } from "../engine.js";

/** The text is that from `start` up to `end`, without the line breaks that only wrap it. */
export interface SentenceSpan {
  start: number;
  end: number;
  text: string;
}

/** A wrapped line, with the next word, reaches this share of the longest. A small letter after it allows for less. */
const [LEAST_FILL, LEAST_FILL_BEFORE_SMALL_LETTER] = [0.7, 0.4];
/** Shorter lines are a heading or a list, unless a small letter follows. A Chinese character counts twice. */
const LEAST_WIDTH = 24;
const TERMINAL = /[\p{Sentence_Terminal}:：…][\p{Pe}\p{Pf}\p{Pi}"']*$/u;
const LIST_ITEM = /^(?:[-*•–]\s|\d+\)\s|\d+\.\s(?=\p{Lu}))|\t/u;

/** Lines are joined only where they make a sentence that ends, and never if one is approved as it stands. */
export function logicalLines(
  engine: Engine,
  paragraph: string,
  isApproved: (line: string) => boolean,
): SentenceSpan[] {
  const lines = Array.from(paragraph.matchAll(/\S(?:[^\n\r\u2028\u2029]*\S)?/g), ({ 0: text, index }) => ({
    start: index,
    end: index + text.length,
    text,
  }));
  const { codec } = engine;
  if (lines.length < 2 || codec.tokenized) return lines;
  const width = lines.reduce((most, { text }) => Math.max(most, widthOf(text)), 0);
  const runsOn = (line: string, next: string): boolean => {
    // The full stop of an abbreviation or of an ordinal ends no sentence.
    const hasEnded =
      TERMINAL.test(line) &&
      !/\b\d\d?\.$/.test(line) &&
      !/\p{L}\.$/u.test(codec.sourceWords(line).at(-1) ?? "");
    if (hasEnded || LIST_ITEM.test(next) || isApproved(line)) return false;
    const fill = (widthOf(line) + 1 + (/^\S{0,25}/.exec(next) as RegExpExecArray)[0].length) / width;
    if (/^\p{Ll}/u.test(next)) return fill >= LEAST_FILL_BEFORE_SMALL_LETTER;
    // A word that is usually written small has its capital from the start of a sentence.
    const opensSentence = /^\p{Lu}/u.test(next) && /^\p{Ll}/u.test(codec.sourceWords(next)[0] ?? "");
    return fill >= LEAST_FILL && widthOf(line) >= LEAST_WIDTH && !opensSentence && !isApproved(next);
  };
  const joined: SentenceSpan[] = [];
  let first = 0;
  for (const [at, { end, text }] of lines.entries()) {
    if (at + 1 < lines.length && runsOn(text, lines[at + 1].text)) continue;
    const run = lines.slice(first, at + 1);
    // A text that is still being typed has its finished sentences joined.
    const last = TERMINAL.test(text)
      ? run.length - 1
      : run.findLastIndex((line) => /\p{Sentence_Terminal}(?:\s|\p{Lo})/u.test(line.text));
    const [{ start }] = run;
    const whole = { start, end: run[last]?.end ?? end };
    if (last >= 0) joined.push({ ...whole, text: unwrapped(paragraph.slice(start, whole.end)) });
    for (const line of run.slice(last + 1)) joined.push(line);
    first = at + 1;
  }
  return joined;
}

function isWide(character: string): boolean {
  return isUnspaced(character) || /[、。，]/.test(character);
}

function widthOf(line: string): number {
  return line.length + (line.match(/[\u2e80-\ud7af\uff01-\uff60]/g)?.length ?? 0);
}

export function unwrapped(text: string): string {
  return text.replace(/(?<=(\S))[^\S\n]*\n\s*(?=(\S))/gu, (_, before, after) =>
    isWide(before) && isWide(after) ? "" : " ",
  );
}
