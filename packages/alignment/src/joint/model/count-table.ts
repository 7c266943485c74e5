import { DamagedData, sharedArray } from "@phrasemill/runtime/portable";
import type { CountList } from "../../links/pair-counts.js";

/**
 * Counts for look-up, in shared memory. Each source key has a small hash table of its own, so the probes
 * for one word fall close together. A slot is two numbers: the target key, or 0 if it is free, and the count.
 */
export interface CountTable {
  /** In slots. A row's size is a power of two. */
  rowStarts: Int32Array;
  keys: Int32Array;
  /** The same memory as `keys`. */
  counts: Float32Array;
  /**
   * A byte for each slot, with one bit set for each key that hashes to it. It turns away nearly all absent keys, and
   * unlike the table it stays in the processor's cache.
   */
  filter: Uint8Array;
}

export function keyHash(key: number): number {
  return Math.imul(key, 0x9e3779b1) >>> 10;
}

/** Which bit of its byte in the filter stands for a key. */
export function filterBit(hash: number): number {
  return hash >>> 19;
}

export function buildCountTable({ sources, targets, counts }: CountList, sourceKeys: number): CountTable {
  const rowStarts = sharedArray(Int32Array, sourceKeys + 1);
  for (let entry = 0; entry < sources.length; entry++) rowStarts[sources[entry] + 1]++;
  for (let row = 1; row <= sourceKeys; row++) {
    rowStarts[row] = rowStarts[row - 1] + (1 << (32 - Math.clz32(2 * rowStarts[row])));
  }
  const keys = sharedArray(Int32Array, 2 * rowStarts[sourceKeys]);
  const table = {
    rowStarts,
    keys,
    counts: new Float32Array(keys.buffer),
    filter: sharedArray(Uint8Array, rowStarts[sourceKeys]),
  };
  for (let entry = 0; entry < sources.length; entry++) {
    const start = rowStarts[sources[entry]];
    const mask = rowStarts[sources[entry] + 1] - start - 1;
    const slot = findSlot(keys, start, mask, targets[entry]);
    const hash = keyHash(targets[entry]);
    table.filter[start + (hash & mask)] |= 1 << filterBit(hash);
    keys[slot] = targets[entry];
    table.counts[slot + 1] = counts[entry];
  }
  return table;
}

/** The index in `keys` of a target's slot in one row, or of a free slot, whose count is 0. */
function findSlot(keys: Int32Array, rowStart: number, mask: number, target: number): number {
  for (let probe = keyHash(target), left = mask; left >= 0; probe++, left--) {
    const slot = (rowStart + (probe & mask)) << 1;
    const key = keys[slot];
    // One branch for "found or free", which is nearly always true, where two would be unpredictable.
    if ((Number(key === target) | Number(key === 0)) !== 0) return slot;
  }
  throw new DamagedData("a row of the aligner's table has no free slot");
}
