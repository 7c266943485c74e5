/** Cuts running text into the sentences that an editor shows as rows. */
import { type Message, withMarkupSpelt } from "@phrasemill/text";
import type { Engine } from "../engine.js";
import { logicalLines, type SentenceSpan, unwrapped } from "./wrapped-lines.js";

/** Plain text is read line by line, as `decode` reads it, except where a sentence runs on past a line break. */
export function sentenceSpans(engine: Engine, message: Message, isPlainText: boolean): SentenceSpan[] {
  const { text } = message;
  if (!isPlainText) return sentencesOf(engine, message, text, 0);
  return [...text.matchAll(/\S(?:[^\n]*\n(?=[^\n]*\S))*[^\n]*/g)].flatMap(({ 0: paragraph, index }) =>
    logicalLines(
      engine,
      paragraph,
      (line) => approvedSource(engine, { text: line })?.trim() === line,
    ).flatMap(({ start, end, text: line }) =>
      /[\p{L}\p{N}]/u.test(line)
        ? sentencesOf(engine, { ...message, text: line }, paragraph.slice(start, end), index + start)
        : [],
    ),
  );
}

/** `written` is the message's text as the document has it, from `offset` on. */
function sentencesOf(engine: Engine, message: Message, written: string, offset: number): SentenceSpan[] {
  const spans = engine.selectOf(message) ? undefined : locate(engine, message, written);
  // An approved translation of the whole would be lost to its parts.
  if (spans === undefined || spans.length < 2 || approvedSource(engine, message) !== undefined)
    return [{ start: offset, end: offset + written.length, text: message.text }];
  const isWrapped = written !== message.text;
  return spans.map(({ start, end }) => {
    const text = written.slice(start, end);
    return { start: offset + start, end: offset + end, text: isWrapped ? unwrapped(text) : text };
  });
}

function approvedSource({ tables, memory }: Engine, message: Message): string | undefined {
  const { text, markup } = message;
  for (const one of markup ? [{ text: withMarkupSpelt(text, markup) }, message] : [message]) {
    const approved = tables.corrections.find(one.text, one) ?? memory?.approved(one);
    if (approved !== undefined) return approved.source;
  }
  return undefined;
}

/**
 * Finds the message's sentences in `written`, or nothing if markup or an accelerator ties them together. The codec
 * composes accents and the message may be unwrapped, so the search goes by decomposed characters without white space.
 */
function locate(engine: Engine, message: Message, written: string): Omit<SentenceSpan, "text">[] | undefined {
  const prepared = engine.codec.prepare(message);
  const { letters, starts, ends } = skeleton(written);
  const spans: Omit<SentenceSpan, "text">[] = [];
  let position = 0;
  for (const sentence of prepared.sentences.keys()) {
    const own = skeleton(prepared.textOf(sentence) ?? "").letters;
    const at = own === "" ? -1 : letters.indexOf(own, position);
    // Only tags and signs may lie between two sentences.
    if (at < 0 || hasWords(letters.slice(position, at))) return undefined;
    position = at + own.length;
    spans.push({ start: starts[at], end: ends[position - 1] });
  }
  return hasWords(letters.slice(position)) ? undefined : spans;
}

function hasWords(gap: string): boolean {
  return /[\p{L}\p{N}&]/u.test(gap.replace(/<[^<>]*>/g, "")) || /^_$/.test(gap);
}

/** Each UTF-16 unit of `letters` has the span of the text that it came from. */
function skeleton(text: string): { letters: string; starts: number[]; ends: number[] } {
  let letters = "";
  const [starts, ends]: number[][] = [[], []];
  for (const { 0: character, index } of text.matchAll(/\S\p{M}*/gu)) {
    letters += character.normalize("NFD");
    while (starts.length < letters.length) {
      starts.push(index);
      ends.push(index + character.length);
    }
  }
  return { letters, starts, ends };
}
