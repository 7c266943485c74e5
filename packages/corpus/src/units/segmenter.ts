/**
 * A word is written as a stem with prefixes before it and suffixes after it. Only those carry a joiner, so a stem
 * is the same token wherever it stands, and a name can be copied from inside a word.
 */
import { forEachSpan, isDivisible } from "./cuts.js";
import type { UnitInventory } from "./unigram.js";

/** A noncharacter, which Unicode keeps out of all text. */
export const JOINER = "\ufdd0";
const UNSEEN_LETTER = -20;

export interface Segmentation extends UnitInventory {
  /** Which of a word's units is its stem. */
  stem: "longest" | "first";
}

export class Segmenter {
  private readonly stem: Segmentation["stem"];
  private readonly logProbabilities: Map<string, number>;

  constructor({ units, logProbabilities, stem }: Segmentation) {
    this.stem = stem;
    this.logProbabilities = new Map(units.split(" ").map((unit, at) => [unit, logProbabilities[at]]));
  }

  /** The likeliest units, by the Viterbi algorithm, with their joiners. */
  split(word: string): string[] {
    if (!isDivisible(word)) return [word];
    const scores = new Float64Array(word.length + 1).fill(-Infinity, 1);
    const starts = new Uint8Array(word.length + 1);
    forEachSpan(word, (start, end, isLetter) => {
      const own = this.logProbabilities.get(word.slice(start, end)) ?? (isLetter ? UNSEEN_LETTER : -Infinity);
      if (scores[start] + own <= scores[end]) return;
      scores[end] = scores[start] + own;
      starts[end] = start;
    });
    const units: string[] = [];
    for (let end = word.length; end > 0; end = starts[end]) units.unshift(word.slice(starts[end], end));
    const stem =
      this.stem === "first"
        ? 0
        : units.reduce((longest, unit, at) => (unit.length > units[longest].length ? at : longest), 0);
    return units.map((unit, at) => (at < stem ? unit + JOINER : at > stem ? JOINER + unit : unit));
  }
}

export const withoutJoiner = (unit: string): string =>
  unit.length === 1
    ? unit
    : unit.startsWith(JOINER)
      ? unit.slice(1)
      : unit.endsWith(JOINER)
        ? unit.slice(0, -1)
        : unit;

/** Whether two neighbouring units are parts of one word. A stray affix never joins a number or a placeholder. */
export function areJoined(left: string, right: string): boolean {
  if (!left.endsWith(JOINER) && !right.startsWith(JOINER)) return false;
  return [left, right].every((unit) => unit !== withoutJoiner(unit) || isDivisible(unit));
}
