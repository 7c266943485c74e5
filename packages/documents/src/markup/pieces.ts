import type { Document } from "../document.js";

/** Running text is cut into pieces, in the same way whatever its format. */
export interface Piece {
  /**
   * `open` and `close` are properly nested pairs. An `atom` moves like a word, but is not translated. A `mark`
   * keeps its order among the other marks. A `boundary` ends a sentence.
   */
  kind: "text" | "open" | "close" | "atom" | "mark" | "boundary";
  /** As the file spells it. */
  source: string;
  /** For text: as a reader sees it. */
  text?: string;
  /** For markup with text of its own, such as an image with its description: what writes `source` anew. */
  inner?: Document;
  /** For an atom: whether it is part of an icon, which keeps its place at either end of a text. */
  isIcon?: boolean;
  /** For half of a pair: whether it only styles letters, so that a word may go on past it. */
  isStyle?: boolean;
  /** For text: whether its source holds markup that suits no other word, such as a reading in ruby. */
  isAnnotated?: boolean;
  /** For a boundary: changes its source, if the text after it is translated. */
  beforeTranslation?: (source: string) => string;
}

/** Pieces in their new order. A string is translated text, which its format has yet to escape. */
export type Arranged<Own extends Piece> = (Own | string)[];

export function isTranslated(arranged: Arranged<Piece>): boolean {
  return arranged.some((item) => typeof item === "string");
}

/** Makes one string of those in a row, and drops the empty ones. */
export function joinTexts<Own extends Piece>(items: Arranged<Own>): Arranged<Own> {
  const joined: Arranged<Own> = [];
  for (const item of items) {
    if (typeof item === "string" && typeof joined.at(-1) === "string") joined.push(joined.pop() + item);
    else if (item !== "") joined.push(item);
  }
  return joined;
}

/** For each half of a pair, the index of the other. */
export function partners(pieces: readonly Piece[]): Map<number, number> {
  const pairs = new Map<number, number>();
  const unclosed: number[] = [];
  for (const [index, { kind }] of pieces.entries()) {
    if (kind === "open") unclosed.push(index);
    const open = kind === "close" ? unclosed.pop() : undefined;
    if (open !== undefined) pairs.set(open, index).set(index, open);
  }
  return pairs;
}

const UNSPACED = /^[\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}\uff01-\uff60]{2}$/u;

/** What a reader sees of a line break between two characters. Chinese and Japanese wrap without a space. */
export function lineBreakText(before = "", after = ""): string {
  return UNSPACED.test(before + after) ? "" : " ";
}
