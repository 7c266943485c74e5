import { logFactorials } from "@phrasemill/statistics";
import { MAX_SENTENCE_LENGTH } from "../../../links/limits.js";

/** Ends a cept's list of positions. It lies past every position. */
export const END_OF_CEPT: number = MAX_SENTENCE_LENGTH;

/** ln n! */
export const LOG_FACTORIALS: Float64Array = logFactorials(MAX_SENTENCE_LENGTH);

/** ln C(m − φ₀, φ₀): the ways in which NULL's words can follow the others, at most one after each. */
export function logNullInsertions(targetLength: number, nullFertility: number): number {
  if (2 * nullFertility > targetLength) return Number.NEGATIVE_INFINITY;
  return (
    LOG_FACTORIALS[targetLength - nullFertility] -
    LOG_FACTORIALS[nullFertility] -
    LOG_FACTORIALS[targetLength - 2 * nullFertility]
  );
}

/** Whose distortion a change to two cepts alters: theirs alone, also the next cepts', or all in between too. */
export type DistortionScope = "own" | "next" | "between";

/**
 * An alignment as the fertility models see it: for each slot (0 is NULL, i + 1 is source position i), the
 * ascending list of target positions that it generates, its cept.
 */
export class Cepts {
  sourceLength = 0;
  /** By target position. `move` writes through to the array that `load` was given. */
  alignment: Int32Array = new Int32Array(0);
  readonly fertilities: Int32Array = new Int32Array(MAX_SENTENCE_LENGTH + 1);
  /** A slot's first position, and the position after each, or END_OF_CEPT. */
  readonly heads: Int32Array = new Int32Array(MAX_SENTENCE_LENGTH + 1);
  readonly next: Int32Array = new Int32Array(MAX_SENTENCE_LENGTH);
  /** The result of `findAffected`. */
  readonly affected: Int32Array = new Int32Array(MAX_SENTENCE_LENGTH + 1);
  private readonly sums = new Int32Array(MAX_SENTENCE_LENGTH + 1);

  constructor(private readonly scope: DistortionScope) {}

  load(sourceLength: number, alignment: Int32Array): void {
    this.sourceLength = sourceLength;
    this.alignment = alignment;
    for (let slot = 0; slot <= sourceLength; slot++) {
      this.fertilities[slot] = 0;
      this.sums[slot] = 0;
      this.heads[slot] = END_OF_CEPT;
    }
    for (let position = alignment.length - 1; position >= 0; position--)
      this.insert(position, alignment[position]);
  }

  move(position: number, slot: number): void {
    const { heads, next } = this;
    const from = this.alignment[position];
    if (heads[from] === position) heads[from] = next[position];
    else {
      let before = heads[from];
      while (next[before] !== position) before = next[before];
      next[before] = next[position];
    }
    this.fertilities[from]--;
    this.sums[from] -= position;
    this.insert(position, slot);
  }

  /** The nearest source word's slot before this one that has words, or 0. */
  previous(slot: number): number {
    let before = slot - 1;
    while (before > 0 && this.fertilities[before] === 0) before--;
    return before;
  }

  /** A cept's mean position, rounded up. Slot 0 stands for the start of the sentence, at −1. */
  centre(slot: number): number {
    const fertility = this.fertilities[slot];
    return slot === 0 ? -1 : ((this.sums[slot] + fertility - 1) / fertility) | 0;
  }

  /** Lists in `affected` the slots whose score can change if two slots trade words; returns how many. */
  findAffected(one: number, other: number): number {
    const { affected, fertilities, sourceLength } = this;
    affected[0] = one;
    affected[1] = other;
    let count = 2;
    if (this.scope === "own") return count;
    // NULL's words are placed last.
    const low = Math.min(one || sourceLength + 1, other || sourceLength + 1);
    const high = Math.max(one || sourceLength + 1, other || sourceLength + 1);
    for (let slot = low + 1; slot < high; slot++) {
      if (fertilities[slot] === 0) continue;
      affected[count++] = slot;
      if (this.scope === "next") break;
    }
    let after = high + 1;
    while (after <= sourceLength && fertilities[after] === 0) after++;
    if (after <= sourceLength) affected[count++] = after;
    return count;
  }

  private insert(position: number, slot: number): void {
    const { heads, next } = this;
    if (heads[slot] > position) {
      next[position] = heads[slot];
      heads[slot] = position;
    } else {
      let before = heads[slot];
      while (next[before] < position) before = next[before];
      next[position] = next[before];
      next[before] = position;
    }
    this.alignment[position] = slot;
    this.fertilities[slot]++;
    this.sums[slot] += position;
  }
}
