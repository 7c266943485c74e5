import { mixBits } from "@phrasemill/runtime";

/** Numbers words in the order of their first sight. A Map is slower, since it hashes each new string outside the JIT. */
export class WordTable {
  readonly words: string[] = [];
  /** Open addressing: a word's hash, then its id plus one. */
  private slots = new Int32Array(2 << 12);

  add(word: string): number {
    let hash = 0;
    for (let index = 0; index < word.length; index++)
      hash = Math.imul(hash ^ word.charCodeAt(index), 0x01000193) + 1;
    hash = mixBits(hash) | 0;
    const { slots, words } = this;
    const mask = slots.length - 2;
    let slot = hash & mask;
    for (; slots[slot + 1] !== 0; slot = (slot + 2) & mask) {
      if (slots[slot] === hash && words[slots[slot + 1] - 1] === word) return slots[slot + 1] - 1;
    }
    slots[slot] = hash;
    slots[slot + 1] = words.push(word);
    if (4 * words.length > slots.length) this.grow();
    return words.length - 1;
  }

  private grow(): void {
    const old = this.slots;
    this.slots = new Int32Array(2 * old.length);
    const mask = this.slots.length - 2;
    for (let from = 0; from < old.length; from += 2) {
      if (old[from + 1] === 0) continue;
      let slot = old[from] & mask;
      while (this.slots[slot + 1] !== 0) slot = (slot + 2) & mask;
      this.slots[slot] = old[from];
      this.slots[slot + 1] = old[from + 1];
    }
  }
}
