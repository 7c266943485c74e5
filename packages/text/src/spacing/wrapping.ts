/** Line breaks that only keep a text within a width: finding them, and breaking the translation likewise. */
import type { Token } from "../structure/inline-markdown.js";

/** A wrapped line, with the next word, reaches at least this share of the longest line. */
const LEAST_FILL = 0.7;
/** Lines this long were wrapped even before a capital. Shorter ones may be a list. */
const LONG_LINE = 50;
/** A continuation line may hang this far in. */
const MOST_INDENT = 4;

/** The positions of the words before which a sentence goes on past a line break. */
export function findWraps(line: string, tokens: readonly Token[], spaces: readonly string[]): number[] {
  const rows = line.split("\n");
  if (rows.length === 1) return [];
  const width = rows.reduce((most, row) => Math.max(most, row.length), 0);
  const rowStarts = new Int32Array(line.length + 1);
  for (let offset = 1; offset <= line.length; offset++)
    rowStarts[offset] = line[offset - 1] === "\n" ? offset : rowStarts[offset - 1];
  const columnOf = (offset: number): number => offset - rowStarts[offset];
  const wraps: number[] = [];
  let column = 0;
  let isInTable = false;
  for (const [position, { word, start, end }] of tokens.entries()) {
    const space = spaces[position];
    if (position > 0 && !space.includes("\n")) {
      if (/\t| {2}/.test(space) && !/[.!?]$/.test(tokens[position - 1].word))
        [column, isInTable] = [columnOf(start), true];
      continue;
    }
    const indent = columnOf(start);
    if (position > 0 && /^ ?\r?\n[ \t]*$/.test(space)) {
      const previous = tokens[position - 1];
      const filled = columnOf(previous.end);
      const row = line.slice(start, start + width).split("\n", 1)[0];
      const isAligned = isInTable
        ? indent >= column && indent <= column + MOST_INDENT
        : indent === column || (indent < column && filled >= LONG_LINE);
      const opensItem = /^(?:[-*•]|\d+[.)]\s|\S+(?: \S+)?:\s)|[^\s.!?](?: {2}|\t)/.test(row);
      const goesOn = filled >= LONG_LINE || /^[\p{Ll}\p{Lo}]/u.test(word) || previous.word === ",";
      const isFull = filled + 1 + end - start >= LEAST_FILL * width;
      if (
        isAligned &&
        !opensItem &&
        goesOn &&
        isFull &&
        !/^[\p{Sentence_Terminal}:：]$/u.test(previous.word)
      ) {
        wraps.push(position);
        if (!isInTable) column = indent;
        continue;
      }
    }
    [column, isInTable] = [indent, false];
  }
  return wraps;
}

/** A line break of a source sentence. */
export interface Wrap {
  /** With the white space around it. */
  space: string;
  /** The share of the sentence's characters that come before it. */
  share: number;
}

/** Puts `wraps` among the gaps before `texts`, from `first` up to `last`, as far into the sentence as they were. */
export function wrapAgain(
  wraps: readonly Wrap[],
  texts: readonly string[],
  gaps: string[],
  first: number,
  last: number,
): void {
  const total = texts.slice(first, last).join("").length;
  const places: { position: number; share: number }[] = [];
  for (
    let position = first + 1, length = texts[first].length;
    position < last;
    length += texts[position++].length
  ) {
    // A script without spaces breaks between any two words.
    const isUnspaced =
      gaps[position] === "" &&
      /^\p{Lo}/u.test(texts[position]) &&
      /[\p{Lo}、。，ー]$/u.test(texts[position - 1]);
    if (gaps[position] === " " || isUnspaced) places.push({ position, share: length / total });
  }
  for (const { space, share } of wraps) {
    const distances = places.map((place) => Math.abs(place.share - share));
    const nearest = places.splice(0, distances.indexOf(Math.min(...distances)) + 1).at(-1);
    if (nearest !== undefined) gaps[nearest.position] = space;
  }
}
