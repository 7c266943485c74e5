import { sharedArray } from "@phrasemill/runtime/portable";
import type { AlignedCorpus } from "../extraction/aligned-corpus.js";
import { AlignedSpans } from "../extraction/aligned-spans.js";
import { PhraseEnumerator, type PhraseIndex, type Shard } from "../extraction/phrase-enumerator.js";
import { prefetch } from "../extraction/prefetch.js";

/**
 * For the target phrase at each position and length: how often it was extracted, and with how many source
 * phrases. A cell holds both in 15 bits each, or else the negated index of the two in `large`.
 */
export interface TargetCounts {
  longest: number;
  cells: Int32Array;
  /** Element 0 counts the elements in use. */
  large: Int32Array;
}

const SMALL_BITS = 15;

export function emptyTargetCounts(targetTokens: number, longest: number): TargetCounts {
  // A span pairs with fewer than longest² others, which bounds the phrases too frequent for a cell.
  const maxLarge = Math.ceil((targetTokens * longest ** 3) / 2 ** SMALL_BITS);
  const large = sharedArray(Int32Array, 1 + 2 * maxLarge);
  large[0] = 1;
  return { longest, cells: sharedArray(Int32Array, targetTokens * longest), large };
}

export function extractionCountOf(counts: TargetCounts, position: number, length: number): number {
  const cell = counts.cells[position * counts.longest + length - 1];
  return cell < 0 ? counts.large[-cell] : cell >> SMALL_BITS;
}

export function distinctSourcesOf(counts: TargetCounts, position: number, length: number): number {
  const cell = counts.cells[position * counts.longest + length - 1];
  return cell < 0 ? counts.large[1 - cell] : cell & ((1 << SMALL_BITS) - 1);
}

/** The distinct pairs: all of them, and by their number of source words those extracted once and twice. */
export interface PairTotals {
  all: number;
  once: number[];
  twice: number[];
}

export interface CountingTask {
  corpus: AlignedCorpus;
  index: PhraseIndex;
  shard: Shard;
  counts: TargetCounts;
}

/** Fills in the counts of one shard's target phrases. */
export function countTargetPhrases({ corpus, index, shard, counts }: CountingTask): PairTotals {
  const counter = new TargetCounter(corpus, index, counts);
  new PhraseEnumerator(index, shard, counts.longest, counter).run(corpus.target);
  return counter.totals;
}

class TargetCounter {
  readonly totals: PairTotals;
  private readonly sources: AlignedSpans;

  constructor(
    corpus: AlignedCorpus,
    private readonly index: PhraseIndex,
    private readonly counts: TargetCounts,
  ) {
    const byLength = (): number[] => new Array(counts.longest + 1).fill(0);
    this.totals = { all: 0, once: byLength(), twice: byLength() };
    this.sources = new AlignedSpans(corpus.target, corpus.source, index, counts.longest);
  }

  prefetch(start: number, end: number): void {
    this.sources.prefetcher.prefetch(this.index.positions, start, end);
    prefetch(this.counts.cells, this.index.positions, start, end, this.counts.longest);
  }

  visit(start: number, end: number, length: number): boolean {
    const { sources, totals } = this;
    const { cells, large, longest } = this.counts;
    sources.extractAll(start, end, length);
    const extractions = sources.ownStart.length;
    if (extractions === 0) return sources.canExtend;
    const distinct = sources.counts.length;
    totals.all += distinct;
    for (let source = 0; source < distinct; source++) {
      const sourceLength = sources.otherLength.items[sources.firstInstance.items[source]];
      if (sources.counts.items[source] === 1) totals.once[sourceLength]++;
      else if (sources.counts.items[source] === 2) totals.twice[sourceLength]++;
    }
    let cell = (extractions << SMALL_BITS) | distinct;
    if (extractions >> SMALL_BITS !== 0) {
      cell = -Atomics.add(large, 0, 2);
      large[-cell] = extractions;
      large[1 - cell] = distinct;
    }
    for (let item = start; item < end; item++)
      cells[this.index.positions[item] * longest + length - 1] = cell;
    return true;
  }
}
