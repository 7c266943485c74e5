/** SubRip and WebVTT. In both, a line with an arrow times a cue, and the lines after it are the cue's text. */
import { FileError } from "@phrasemill/runtime";
import type { Document, DocumentOptions } from "../document.js";
import { type Span, splice } from "../markup/combine.js";
import { cueText, type Dialect } from "./cue-text.js";

/** Hand-edited SubRip files have other arrows too. */
const TIMING = /-->|^\s*\d+:\d\d:\d\d[,.:]\d+\s*[-–—]*>\s*\d+:\d\d/;

export function srtDocument(source: string, options: DocumentOptions): Document {
  return subtitles(source, "srt", options);
}

export function webVttDocument(source: string, options: DocumentOptions): Document {
  return subtitles(source, "vtt", options);
}

function subtitles(source: string, dialect: Dialect, { file, movesTags }: DocumentOptions): Document {
  const lines = Array.from(source.matchAll(/([^\r\n]*)(?:\r*\n|\r|$)/g), ({ 1: text, index }) => ({
    text,
    start: index,
  }));
  if (!lines.some(({ text }) => TIMING.test(text)) && !/^\s*(WEBVTT|$)/.test(source))
    throw new FileError(file, "has no cue with a line of times, such as 00:00:01,000 --> 00:00:04,000", 1);
  const cues: Span[] = [];
  let isInCue = false;
  let current: Span | undefined;
  for (const [index, { text, start }] of lines.entries()) {
    const isTiming = TIMING.test(text);
    const isName = TIMING.test(lines[index + 1]?.text ?? "") && /^\s*\d+\s*$/.test(text);
    // SubRip has nothing but cues, so text after a stray blank line is still a cue's.
    if (isTiming) isInCue = true;
    else if (dialect === "vtt" && endsBlock(text, lines[index + 1]?.text, lines[index + 2]?.text))
      isInCue = false;
    if (!isInCue || isTiming || isName || text.trim() === "") {
      current = undefined;
    } else if (current === undefined) {
      current = { start, end: start + text.length };
      cues.push(current);
    } else {
      current.end = start + text.length;
    }
  }
  return splice(
    source,
    cues.map((cue) => ({ ...cue, document: cueText(source.slice(cue.start, cue.end), dialect, movesTags) })),
  );
}

/** A line of spaces belongs to its cue, unless a comment or the name of the next cue follows. */
function endsBlock(line: string, next = "", afterNext = ""): boolean {
  return line === "" || (line.trim() === "" && (/^NOTE\b/.test(next) || TIMING.test(afterNext)));
}
