/** Cuts a line into the pieces that are searched one at a time. */
import type { Constraint } from "@phrasemill/decoder";
import type { PhraseOrigin } from "./translation.js";

/** Longer sentences are decoded in pieces, which bounds the memory of a search. */
const LONGEST_PIECE = 200;

export interface LineConstraint extends Constraint {
  origin: Exclude<PhraseOrigin, "table">;
  /** How the translation is written, where that is not left to the model's habits. */
  text?: string;
  /** From the constraint's start and its first word, where they are known. */
  links?: [number, number][];
}

/** Some words of one of a line's sentences. Its constraints count from its own start. */
export interface Piece {
  sentence: number;
  start: number;
  words: string[];
  constraints: LineConstraint[];
}

/** Cuts after punctuation where the second half of a piece has any, around a correction, and never in a constraint. */
export function cutIntoPieces(
  words: string[],
  sentence: number,
  constraints: readonly LineConstraint[],
): Piece[] {
  const pieces: Piece[] = [];
  const borders = constraints
    .filter(({ origin }) => origin === "correction")
    .flatMap(({ start, end }) => [start, end]);
  for (let start = 0, end = 0; start < words.length; start = end) {
    end = Math.min(words.length, ...borders.filter((border) => border > start));
    if (end > start + LONGEST_PIECE) {
      const mark = words
        .slice(start, start + LONGEST_PIECE)
        .findLastIndex((word) => /^\p{Terminal_Punctuation}$/u.test(word));
      end = start + (mark >= LONGEST_PIECE / 2 ? mark + 1 : LONGEST_PIECE);
      end = constraints.find((constraint) => constraint.start < end && end < constraint.end)?.end ?? end;
    }
    pieces.push({
      sentence,
      start,
      words: words.slice(start, end),
      constraints: constraintsWithin(constraints, start, end),
    });
  }
  return pieces;
}

/** The constraints from `start` up to `end`, counted from there. */
export function constraintsWithin(
  constraints: readonly LineConstraint[],
  start: number,
  end: number,
): LineConstraint[] {
  return constraints
    .filter((constraint) => constraint.start >= start && constraint.end <= end)
    .map((constraint) => ({ ...constraint, start: constraint.start - start, end: constraint.end - start }));
}

export function overlap(
  first: Pick<Constraint, "start" | "end">,
  second: Pick<Constraint, "start" | "end">,
): boolean {
  return first.start < second.end && second.start < first.end;
}
