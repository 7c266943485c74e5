/** Open addressing: a slot is a unit's two hashes and its token, which is 0 in an empty slot. */
const SLOT_CELLS = 3;

/** The units that have a token of their own. */
export class UnitTable {
  constructor(private readonly slots: Int32Array) {}

  /** Gives a unit, known by two hashes of its words, its token, or else `shape`. */
  tokenFor(firstHash: number, secondHash: number, shape: number): number {
    const { slots } = this;
    let slot = ((firstHash >>> 1) % (slots.length / SLOT_CELLS)) * SLOT_CELLS;
    while (slots[slot + 2] !== 0 && (slots[slot] !== firstHash || slots[slot + 1] !== secondHash)) {
      slot = (slot + SLOT_CELLS) % slots.length;
    }
    return slots[slot + 2] || shape;
  }
}
