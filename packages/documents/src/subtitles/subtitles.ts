/** SubRip and WebVTT. In both, a line with an arrow times a cue, and the lines after it are the cue's text. */
import { FileError } from "@phrasemill/runtime/portable";
import type { Document, DocumentOptions } from "../document.js";
import { rewrite, type Span } from "../markup/combine.js";
import { type Dialect, turnsOf, writeTurn } from "./cue-text.js";
import type { TimedTurn } from "./running-sentences.js";
import { translateTurns } from "./translate-turns.js";

/** Hand-edited SubRip files have other arrows too. */
const TIMING = /-->|^\s*\d+:\d\d:\d\d[,.:]\d+\s*[-–—]*>\s*\d+:\d\d/;
const TIME = /(?:(\d+):)?(\d+):(\d\d)(?:[,.:](\d+))?/g;
/** Players also keep the addresses of thumbnails, and data in JSON, in cues. */
const DATA =
  /^(?:[^\r\n]*#xywh=\S+|\S+\.(?:jpe?g|png|webp|gif|avif)(?:[?#]\S*)?|(?:https?:\/\/|data:)\S+|(?:\[\s*)?\{\s*"[^"]*"\s*:.*[}\]])$/is;

interface Cue extends Span {
  /** In seconds since the cue before it ended. */
  pause?: number;
}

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
  const cues: Cue[] = [];
  let pause: number | undefined;
  let lastEnd = Number.NaN;
  let isInCue = false;
  let current: Span | undefined;
  for (const [index, { text, start }] of lines.entries()) {
    const isTiming = TIMING.test(text);
    const isName = TIMING.test(lines[index + 1]?.text ?? "") && /^\s*\d+\s*$/.test(text);
    if (isTiming) {
      const [from, to] = secondsIn(text);
      [pause, lastEnd] = [from - lastEnd, to];
    }
    // SubRip has nothing but cues, so text after a stray blank line is still a cue's.
    if (isTiming) isInCue = true;
    else if (dialect === "vtt" && endsBlock(text, lines[index + 1]?.text, lines[index + 2]?.text))
      isInCue = false;
    if (!isInCue || isTiming || isName || text.trim() === "") {
      current = undefined;
    } else if (current === undefined) {
      current = { start, end: start + text.length };
      cues.push(Object.assign(current, { pause }));
      pause = undefined;
    } else {
      current.end = start + text.length;
    }
  }
  const turns = cues
    .filter(({ start, end }) => !DATA.test(source.slice(start, end).trim()))
    .flatMap((cue) =>
      turnsOf(source, cue, dialect).map(
        (turn, index): TimedTurn => (index === 0 ? { ...turn, pause: cue.pause } : turn),
      ),
    );
  return rewrite(translateTurns(turns, movesTags), (arranged) => {
    const written = turns.map(
      (turn, index) =>
        source.slice(turns[index - 1]?.end ?? 0, turn.start) + writeTurn(turn, arranged[index], dialect),
    );
    return written.join("") + source.slice(turns.at(-1)?.end ?? 0);
  });
}

function secondsIn(timing: string): number[] {
  return Array.from(
    timing.matchAll(TIME),
    ([, hours = "0", minutes, seconds, fraction = "0"]) =>
      3600 * Number(hours) + 60 * Number(minutes) + Number(`${seconds}.${fraction}`),
  );
}

/** A line of spaces belongs to its cue, unless a comment or the name of the next cue follows. */
function endsBlock(line: string, next = "", afterNext = ""): boolean {
  return line === "" || (line.trim() === "" && (/^NOTE\b/.test(next) || TIMING.test(afterNext)));
}
