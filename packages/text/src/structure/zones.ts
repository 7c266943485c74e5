/** A sentence's structure as constraints on the search, after the zones and walls of Koehn and Haddow (2009). */
import type { Span } from "../tokenizing/sentence-splitter.js";
import { type BracketPair, bracketKind, isApostrophe } from "./brackets.js";
import { staysInPlace, type TagPair } from "./marked-line.js";
import { keepsOrder, NUMBER_MASK, type Protection, TEXT_MASK } from "./protected-words.js";

/** The words from `start` up to `end` are translated in one stretch. */
export interface Zone {
  start: number;
  end: number;
  /** Its first word is an opening mark and its last a closing one, and they stay first and last. */
  isBracketed: boolean;
}

/** A word that comes out exactly once: as itself, or as another of its `markKind`. */
export interface Mark {
  position: number;
  /** It keeps its order among the others that do. */
  isOrdered: boolean;
}

export interface Structure {
  /** Well nested, outer ones first. */
  zones: Zone[];
  /** Nothing from one of these positions on is translated before all that precedes it. */
  walls: number[];
  marks: Mark[];
}

/** What a word of a translation counts as, if it is a placeholder, a bracket or a quotation mark. */
export function markKind(word: string): string | undefined {
  return word === TEXT_MASK || word === NUMBER_MASK ? word : bracketKind(word);
}

/** The parts of a message that have a structure. */
export interface StructuredText {
  words: readonly { word: string; text: string; protection: Protection | undefined }[];
  tags: readonly TagPair[];
  brackets: readonly BracketPair[];
  /** Whether unnumbered placeholders may change places. */
  numbersArguments: boolean;
}

/** Positions count from the sentence's start. A sentence of plain words has no structure. */
export function structureOf(
  { words, tags, brackets, numbersArguments }: StructuredText,
  { first, last }: Span,
): Structure | undefined {
  const isInside = (position: number): boolean => position >= first && position < last;
  const zones: Zone[] = [];
  const walls = new Set<number>();
  for (const tag of tags) {
    if (tag.last <= first || tag.first >= last || (tag.first <= first && tag.last >= last)) continue;
    if (tag.first < first) walls.add(tag.last - first);
    else if (tag.last > last) walls.add(tag.first - first);
    else if (staysInPlace(tag)) walls.add(tag.first - first).add(tag.last - first);
    else if (tag.first < tag.last)
      zones.push({ start: tag.first - first, end: tag.last - first, isBracketed: false });
  }
  const tagZones = [...zones];
  const paired = new Set<number>();
  for (const pair of brackets) {
    const own = [pair.open, pair.close].filter(isInside).map((position) => position - first);
    if (own.length === 0) continue;
    for (const position of own) paired.add(position);
    const [open, close] = own;
    const crossesTag = tagZones.some(
      ({ start, end }) => (start <= open && open < end) !== (start <= close && close < end),
    );
    // A mark whose partner is out of reach stays where it is.
    if (own.length === 1 || crossesTag) for (const position of own) walls.add(position).add(position + 1);
    else zones.push({ start: open, end: close + 1, isBracketed: true });
  }
  const marks = words.slice(first, last).flatMap(({ word, text, protection }, position): Mark[] => {
    const isBracket = paired.has(position) || (bracketKind(word) !== undefined && !isApostrophe(word));
    if (!isBracket && protection !== "placeholder" && protection !== "tag") return [];
    return [
      {
        position,
        isOrdered: keepsOrder(protection, text) && !(numbersArguments && protection === "placeholder"),
      },
    ];
  });
  if (zones.length + walls.size + marks.length === 0) return undefined;
  zones.sort((one, other) => one.start - other.start || other.end - one.end);
  return { zones, walls: [...walls].filter((wall) => wall > 0), marks };
}
