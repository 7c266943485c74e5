/** Cuts a line into the pieces that are searched one at a time. */

import type { Constraint } from "@phrasemill/decoder";
import type { Structure, Zone } from "@phrasemill/text";
import type { FoundMatch } from "./memory/translation-memory.js";
import type { PhraseOrigin } from "./translation.js";

/** Longer sentences are decoded in pieces, which bounds the RAM that a search takes. */
const LONGEST_PIECE = 200;

export interface LineConstraint extends Constraint {
  origin: PhraseOrigin;
  /** The translation is written exactly as this text. Without it, the model's habits decide. */
  text?: string;
  /** The text is a whole sentence with its tags, and is searched apart from its neighbours. */
  isFinished?: boolean;
  /** The links, where they are known, count from the constraint's first source word and first target word. */
  links?: [number, number][];
}

/** A piece is a run of words from one of a line's sentences. Its constraints count from its own start. */
export interface Piece {
  sentence: number;
  start: number;
  words: string[];
  constraints: LineConstraint[];
  structure?: Structure;
  /** The matches are sorted, best first. */
  matches?: FoundMatch[];
}

/** Cuts after punctuation where the second half of a piece has any, around a correction, and never in a constraint. */
export function cutIntoPieces(
  words: string[],
  sentence: number,
  constraints: readonly LineConstraint[],
  structure: Structure | undefined,
): Piece[] {
  const pieces: Piece[] = [];
  const borders = constraints
    .filter(({ isFinished }) => isFinished)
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
      structure: structure && structureWithin(structure, start, end),
    });
  }
  return pieces;
}

/** Returns the constraints from `start` up to `end`, with positions that count from `start`. */
export function constraintsWithin(
  constraints: readonly LineConstraint[],
  start: number,
  end: number,
): LineConstraint[] {
  return constraints
    .filter((constraint) => constraint.start >= start && constraint.end <= end)
    .map((constraint) => ({ ...constraint, start: constraint.start - start, end: constraint.end - start }));
}

/** Returns the structure from `start` up to `end`. The border between two pieces is a wall already. */
function structureWithin({ zones, walls, marks }: Structure, start: number, end: number): Structure {
  const isWithin = (zone: Zone): boolean => zone.start >= start && zone.end <= end;
  const cut = zones
    .filter((zone) => !isWithin(zone))
    .flatMap((zone) =>
      zone.isBracketed ? [zone.start, zone.start + 1, zone.end - 1, zone.end] : [zone.start, zone.end],
    );
  return {
    zones: zones
      .filter(isWithin)
      .map((zone) => ({ ...zone, start: zone.start - start, end: zone.end - start })),
    walls: [...walls, ...cut].filter((wall) => wall > start && wall < end).map((wall) => wall - start),
    marks: marks
      .filter(({ position }) => position >= start && position < end)
      .map((mark) => ({ ...mark, position: mark.position - start })),
  };
}

export function overlap(
  first: Pick<Constraint, "start" | "end">,
  second: Pick<Constraint, "start" | "end">,
): boolean {
  return first.start < second.end && second.start < first.end;
}
