import { withCapacity } from "./arrays.js";
import { hashPair } from "./hash.js";

/** Numbers distinct pairs of integers 0, 1, 2… in order of arrival, so that values live in plain arrays. */
export class PairIndex {
  size = 0;
  /** Open addressing; a slot holds a pair's number plus one, or 0. */
  private slots: Int32Array;
  /** The pairs by number, two integers each. */
  private pairs: Int32Array;

  constructor(expectedSize = 16) {
    this.slots = new Int32Array(2 ** Math.ceil(Math.log2(2 * expectedSize + 2)));
    this.pairs = new Int32Array(2 * expectedSize);
  }

  /** The pair's number, or −1. */
  find(first: number, second: number): number {
    return this.slots[this.slotOf(first, second)] - 1;
  }

  /** The pair's number, which is the old `size` if it is new. */
  add(first: number, second: number): number {
    const slot = this.slotOf(first, second);
    if (this.slots[slot] !== 0) return this.slots[slot] - 1;
    const index = this.size++;
    if (2 * this.size > this.pairs.length) this.pairs = withCapacity(this.pairs, 2 * this.size);
    this.pairs[2 * index] = first;
    this.pairs[2 * index + 1] = second;
    this.slots[slot] = index + 1;
    if (2 * this.size > this.slots.length) this.rehash();
    return index;
  }

  clear(): void {
    this.slots.fill(0);
    this.size = 0;
  }

  first(index: number): number {
    return this.pairs[2 * index];
  }

  second(index: number): number {
    return this.pairs[2 * index + 1];
  }

  private slotOf(first: number, second: number): number {
    const { slots, pairs } = this;
    const mask = slots.length - 1;
    for (let slot = hashPair(first, second) & mask; ; slot = (slot + 1) & mask) {
      const entry = slots[slot];
      if (entry === 0 || (pairs[2 * entry - 2] === first && pairs[2 * entry - 1] === second)) return slot;
    }
  }

  private rehash(): void {
    const slots = new Int32Array(this.slots.length * 2);
    const mask = slots.length - 1;
    for (let index = 0; index < this.size; index++) {
      let slot = hashPair(this.first(index), this.second(index)) & mask;
      while (slots[slot] !== 0) slot = (slot + 1) & mask;
      slots[slot] = index + 1;
    }
    this.slots = slots;
  }
}
