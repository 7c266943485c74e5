import { logFactorials } from "@phrasemill/statistics";
import { MAX_SENTENCE_LENGTH } from "../../../links/limits.js";

/** Ends a cept's list of positions. It lies past every position. */
export const END: number = MAX_SENTENCE_LENGTH;

/** ln n! */
export const LOG_FACTORIALS: Float64Array = logFactorials(MAX_SENTENCE_LENGTH);

/** ln C(m − φ₀, φ₀): the ways in which NULL's words can follow the others, at most one after each. */
export function logInsertions(targets: number, inserted: number): number {
  if (2 * inserted > targets) return Number.NEGATIVE_INFINITY;
  return (
    LOG_FACTORIALS[targets - inserted] - LOG_FACTORIALS[inserted] - LOG_FACTORIALS[targets - 2 * inserted]
  );
}

/** Whose placement a change to two cepts alters: theirs alone, also the next cepts', or all in between too. */
export type Reach = "own" | "next" | "between";

/**
 * An alignment as the fertility models see it: for each slot (0 is NULL, i + 1 is source position i), the
 * ascending list of target positions that it generates, its cept.
 */
export class Cepts {
  sources = 0;
  /** By target position. `move` writes through to the array that `load` was given. */
  slots: Int32Array = new Int32Array(0);
  readonly fertilities: Int32Array = new Int32Array(MAX_SENTENCE_LENGTH + 1);
  /** A slot's first position, and the position after each, or END. */
  readonly heads: Int32Array = new Int32Array(MAX_SENTENCE_LENGTH + 1);
  readonly next: Int32Array = new Int32Array(MAX_SENTENCE_LENGTH);
  /** The result of `findAffected`. */
  readonly affected: Int32Array = new Int32Array(MAX_SENTENCE_LENGTH + 1);
  private readonly sums = new Int32Array(MAX_SENTENCE_LENGTH + 1);

  constructor(private readonly reach: Reach) {}

  load(sources: number, slots: Int32Array): void {
    this.sources = sources;
    this.slots = slots;
    for (let slot = 0; slot <= sources; slot++) {
      this.fertilities[slot] = 0;
      this.sums[slot] = 0;
      this.heads[slot] = END;
    }
    for (let position = slots.length - 1; position >= 0; position--) this.insert(position, slots[position]);
  }

  move(position: number, slot: number): void {
    const { heads, next } = this;
    const from = this.slots[position];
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
    const { affected, fertilities, sources } = this;
    affected[0] = one;
    affected[1] = other;
    let count = 2;
    if (this.reach === "own") return count;
    // NULL's words are placed last.
    const low = Math.min(one || sources + 1, other || sources + 1);
    const high = Math.max(one || sources + 1, other || sources + 1);
    for (let slot = low + 1; slot < high; slot++) {
      if (fertilities[slot] === 0) continue;
      affected[count++] = slot;
      if (this.reach === "next") break;
    }
    let after = high + 1;
    while (after <= sources && fertilities[after] === 0) after++;
    if (after <= sources) affected[count++] = after;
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
    this.slots[position] = slot;
    this.fertilities[slot]++;
    this.sums[slot] += position;
  }
}
