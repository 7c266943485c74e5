import { PairIndex, withCapacity } from "@phrasemill/runtime/portable";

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
