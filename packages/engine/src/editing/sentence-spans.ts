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
  const spans = engine.selectOf(message)
    ? undefined
    : (locate(engine, message, written) ?? locate(engine, { ...message, isProse: true }, written));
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
 * Finds the message's sentences in `written`, or nothing if the codec has taken out an accelerator. It also composes
 * accents, and the message may be unwrapped, so the search goes by decomposed characters without white space.
 */
function locate(engine: Engine, message: Message, written: string): Omit<SentenceSpan, "text">[] | undefined {
  const prepared = engine.codec.prepare(message);
  const texts = prepared.sentences.map((_, sentence) => prepared.textOf(sentence));
  const { letters, starts, ends } = skeleton(written);
  // A pair of tags can tie sentences together. They stay one span, which is all that lies between the others.
  const [firstTied, lastTied] = [texts.indexOf(undefined), texts.lastIndexOf(undefined)];
  const ownLetters = (text: string | undefined): string => skeleton(text ?? "").letters;
  const spans: [number, number][] = [];
  let position = 0;
  for (const [sentence, text] of texts.entries()) {
    if (sentence > firstTied && sentence <= lastTied) continue;
    let start = position;
    if (sentence === firstTied) {
      position = texts
        .slice(lastTied + 1)
        .reduceRight(
          (end, later) => letters.lastIndexOf(ownLetters(later), end - ownLetters(later).length),
          letters.length,
        );
    } else {
      start = letters.indexOf(ownLetters(text), position);
      if (start < 0 || hasWords(letters.slice(position, start))) return undefined;
      position = start + ownLetters(text).length;
    }
    if (position <= start) return undefined;
    spans.push([start, position]);
  }
  if (hasWords(letters.slice(position))) return undefined;
  return spans.map(([start, end]) => ({ start: starts[start], end: ends[end - 1] }));
}

/** Only tags and signs may lie between two sentences. */
function hasWords(gap: string): boolean {
  return /[\p{L}\p{N}&]|^_$/u.test(gap.replace(/<[^<>]*>/g, ""));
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
