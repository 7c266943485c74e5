/** How common each n-gram is in the target language, in a small table that lets n-grams collide. */
import { hashPair, sharedArray } from "@phrasemill/runtime";
import { reachOf, spell } from "./ngrams.js";

const CELLS = 1 << 20;

/** `hash` is 0 for the empty n-gram, and grows by `hashPair(hash + 1, character)`. */
export const logCountAt = (table: Uint8Array, hash: number): number => table[hash & (table.length - 1)];

/** Each cell is the bit length of a count. */
export function countNgrams(sentences: Iterable<readonly string[]>): Uint8Array {
  const counts = new Int32Array(CELLS);
  for (const words of sentences) {
    const text = spell(words);
    for (let start = 0; start < text.length; start++) {
      const end = reachOf(text, start);
      for (let at = start, hash = 0; at < end; at++) {
        hash = hashPair(hash + 1, text.charCodeAt(at));
        counts[hash & (CELLS - 1)]++;
      }
    }
  }
  const table = sharedArray(Uint8Array, CELLS);
  for (let cell = 0; cell < CELLS; cell++) table[cell] = 32 - Math.clz32(counts[cell]);
  return table;
}
