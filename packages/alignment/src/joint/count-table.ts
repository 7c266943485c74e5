import { PairIndex, sharedArray, withCapacity } from "@phrasemill/runtime";

/** Entry n says that `sources[n]` and `targets[n]` were linked `counts[n]` times. */
export interface CountList {
  sources: Int32Array;
  targets: Int32Array;
  counts: Float32Array;
}

/** Sums counts by pair of keys. */
export class PairCounter {
  private readonly index: PairIndex;
  private counts: Float64Array = new Float64Array(1024);

  constructor(expectedSize?: number) {
    this.index = new PairIndex(expectedSize);
  }

  add(source: number, target: number, count: number): void {
    const entry = this.index.add(source, target);
    if (entry === this.counts.length) this.counts = withCapacity(this.counts, entry + 1);
    this.counts[entry] += count;
  }

  list(): CountList {
    const { size } = this.index;
    const sources = new Int32Array(size);
    const targets = new Int32Array(size);
    for (let entry = 0; entry < size; entry++) {
      sources[entry] = this.index.first(entry);
      targets[entry] = this.index.second(entry);
    }
    return { sources, targets, counts: new Float32Array(this.counts.subarray(0, size)) };
  }
}

export function filterCounts(list: CountList, keeps: (entry: number) => boolean): CountList {
  const { sources, targets, counts } = list;
  const kept = { sources: sources.slice(), targets: targets.slice(), counts: counts.slice() };
  let size = 0;
  for (let entry = 0; entry < counts.length; entry++) {
    if (!keeps(entry)) continue;
    kept.sources[size] = sources[entry];
    kept.targets[size] = targets[entry];
    kept.counts[size++] = counts[entry];
  }
  return {
    sources: kept.sources.subarray(0, size),
    targets: kept.targets.subarray(0, size),
    counts: kept.counts.subarray(0, size),
  };
}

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
}

function keyHash(key: number): number {
  return Math.imul(key, 0x9e3779b1) >>> 10;
}

export function buildCountTable({ sources, targets, counts }: CountList, sourceKeys: number): CountTable {
  const rowStarts = sharedArray(Int32Array, sourceKeys + 1);
  for (let entry = 0; entry < sources.length; entry++) rowStarts[sources[entry] + 1]++;
  for (let row = 1; row <= sourceKeys; row++) {
    rowStarts[row] = rowStarts[row - 1] + (1 << (32 - Math.clz32(2 * rowStarts[row])));
  }
  const keys = sharedArray(Int32Array, 2 * rowStarts[sourceKeys]);
  const table = { rowStarts, keys, counts: new Float32Array(keys.buffer) };
  for (let entry = 0; entry < sources.length; entry++) {
    const start = rowStarts[sources[entry]];
    const slot = findSlot(keys, start, rowStarts[sources[entry] + 1] - start - 1, targets[entry]);
    keys[slot] = targets[entry];
    table.counts[slot + 1] = counts[entry];
  }
  return table;
}

/** The index in `keys` of a target's slot in one row, or of a free slot, whose count is 0. */
export function findSlot(keys: Int32Array, rowStart: number, mask: number, target: number): number {
  for (let probe = keyHash(target); ; probe++) {
    const slot = (rowStart + (probe & mask)) << 1;
    const key = keys[slot];
    // One branch for "found or free", which is nearly always true, where two would be unpredictable.
    if ((Number(key === target) | Number(key === 0)) !== 0) return slot;
  }
}
