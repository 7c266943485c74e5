/** Cuts a line into the pieces that are searched one at a time. */
import type { Pin } from "@phrasemill/decoder";
import type { PhraseOrigin } from "./translation.js";

/** Longer sentences are decoded in pieces, which bounds the memory of a search. */
const LONGEST_PIECE = 200;

export interface LinePin extends Pin {
  origin: Exclude<PhraseOrigin, "table">;
  /** How the translation is written, where that is not left to the model's habits. */
  text?: string;
  /** From the pin's start and its first word, where they are known. */
  links?: [number, number][];
}

/** Some words of one of a line's sentences. Its pins count from its own start. */
export interface Piece {
  sentence: number;
  start: number;
  words: string[];
  pins: LinePin[];
}

/** Cuts after punctuation where the second half of a piece has any, around a correction, and never in a pin. */
export function cutIntoPieces(words: string[], sentence: number, pins: readonly LinePin[]): Piece[] {
  const pieces: Piece[] = [];
  const borders = pins
    .filter(({ origin }) => origin === "correction")
    .flatMap(({ start, end }) => [start, end]);
  for (let start = 0, end = 0; start < words.length; start = end) {
    end = Math.min(words.length, ...borders.filter((border) => border > start));
    if (end > start + LONGEST_PIECE) {
      const mark = words
        .slice(start, start + LONGEST_PIECE)
        .findLastIndex((word) => /^\p{Terminal_Punctuation}$/u.test(word));
      end = start + (mark >= LONGEST_PIECE / 2 ? mark + 1 : LONGEST_PIECE);
      end = pins.find((pin) => pin.start < end && end < pin.end)?.end ?? end;
    }
    pieces.push({ sentence, start, words: words.slice(start, end), pins: pinsWithin(pins, start, end) });
  }
  return pieces;
}

/** The pins from `start` up to `end`, counted from there. */
export function pinsWithin(pins: readonly LinePin[], start: number, end: number): LinePin[] {
  return pins
    .filter((pin) => pin.start >= start && pin.end <= end)
    .map((pin) => ({ ...pin, start: pin.start - start, end: pin.end - start }));
}

export function overlap(first: Pick<Pin, "start" | "end">, second: Pick<Pin, "start" | "end">): boolean {
  return first.start < second.end && second.start < first.end;
}
