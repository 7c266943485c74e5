/** Cuts running text into the sentences that an editor shows as rows. */
import { isUnspaced, type Message, withMarkupSpelt } from "@phrasemill/text";
import type { Engine } from "../engine.js";

/** The text is that from `start` up to `end`, without the line breaks that only wrap it. */
export interface SentenceSpan {
  start: number;
  end: number;
  text: string;
}

const SENTENCE_END = /[\p{Sentence_Terminal}:：…][\p{Pe}\p{Pf}\p{Pi}"']*$/u;

/** Plain text is read line by line, as `decode` reads it, except where a sentence runs on past a line break. */
export function sentenceSpans(engine: Engine, message: Message, isPlainText: boolean): SentenceSpan[] {
  const { text } = message;
  if (!isPlainText) return sentencesOf(engine, message, text, 0);
  return [...text.matchAll(/\S(?:[^\n]*\n(?=[^\n]*\S))*[^\n]*/g)].flatMap(({ 0: paragraph, index }) =>
    logicalLines(engine, paragraph).flatMap(({ start, end, text: line }) =>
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

/** Joins the lines of a paragraph that share a sentence. A list's lines lack a full stop, or are approved as they are. */
function logicalLines(engine: Engine, paragraph: string): SentenceSpan[] {
  const lines = Array.from(paragraph.matchAll(/\S(?:[^\n\r\u2028\u2029]*\S)?/g), ({ 0: text, index }) => ({
    start: index,
    end: index + text.length,
    text,
  }));
  if (lines.length < 2 || engine.codec.tokenized) return lines;
  const sentences = (
    locate(engine, { text: paragraph, isWrapped: true, isProse: true }, paragraph) ?? []
  ).filter(({ start, end }) => SENTENCE_END.test(paragraph.slice(start, end)));
  const standsAlone = ({ text }: SentenceSpan): boolean =>
    !/^\p{Ll}/u.test(text) && approvedSource(engine, { text })?.trim() === text;
  const joined: SentenceSpan[] = [];
  let next = 0;
  for (const [at, line] of lines.entries()) {
    while (sentences[next]?.end <= line.start) next++;
    const runsOn = sentences[next]?.start < line.start && !standsAlone(lines[at - 1]) && !standsAlone(line);
    if (runsOn) joined[joined.length - 1].end = line.end;
    else joined.push({ ...line });
  }
  return joined.map(({ start, end }) => ({ start, end, text: unwrapped(paragraph.slice(start, end)) }));
}

function unwrapped(text: string): string {
  const isWide = (character: string): boolean => isUnspaced(character) || /[、。，]/.test(character);
  return text.replace(/(?<=(\S))[^\S\n]*\n\s*(?=(\S))/gu, (_, before, after) =>
    isWide(before) && isWide(after) ? "" : " ",
  );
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
