/**
 * Visits every distinct phrase of one side with all its occurrences, by sorting token positions one word
 * deeper at a time, as a suffix array would. Counting therefore needs no table of phrases: memory grows
 * with the corpus, not with the number of pairs, and the phrases come out in key order.
 */
import { type Sentences, sentenceCount } from "@phrasemill/corpus/portable";
import { sharedArray } from "@phrasemill/runtime/portable";
import { BATCH, CACHED_OCCURRENCES, prefetch } from "./prefetch.js";
import { RadixSorter } from "./radix-sort.js";

export interface PhraseIndex {
  /** Each token's sort rank, from 1. A sentence's first token has SENTENCE_BOUNDARY, as no phrase extends into it. */
  ranks: Int32Array;
  /** Token positions, grouped by their word's rank. An enumerator reorders its own shard. */
  positions: Int32Array;
  /** The sentence of each token. */
  sentenceOf: Int32Array;
}

/** A part of `positions` that splits no word's group. */
export interface Shard {
  start: number;
  end: number;
}

const SENTENCE_BOUNDARY = 0;
const TOKENS_PER_SHARD = 40_000;

export function indexPhrases(text: Sentences, ranks: Int32Array): { index: PhraseIndex; shards: Shard[] } {
  const { tokens, offsets } = text;
  const starts = new Int32Array(ranks.length + 1);
  for (let at = 0; at < tokens.length; at++) starts[ranks[tokens[at]] + 1]++;
  const shards: Shard[] = [];
  for (let rank = 1, start = 0; rank <= ranks.length; rank++) {
    starts[rank] += starts[rank - 1];
    if (starts[rank] - start >= TOKENS_PER_SHARD || rank === ranks.length) {
      shards.push({ start, end: starts[rank] });
      start = starts[rank];
    }
  }
  const positions = sharedArray(Int32Array, tokens.length);
  for (let at = 0; at < tokens.length; at++) positions[starts[ranks[tokens[at]]]++] = at;
  const sentenceOf = sharedArray(Int32Array, tokens.length);
  const tokenRanks = sharedArray(Int32Array, tokens.length + 1);
  for (let at = 0; at < tokens.length; at++) tokenRanks[at] = ranks[tokens[at]] + 1;
  for (let sentence = 0; sentence < sentenceCount(text); sentence++) {
    tokenRanks[offsets[sentence]] = SENTENCE_BOUNDARY;
    sentenceOf.fill(sentence, offsets[sentence], offsets[sentence + 1]);
  }
  return { index: { ranks: tokenRanks, positions, sentenceOf }, shards };
}

/** The phrase of `length` words occurs at `positions[start]` up to `positions[end]`. */
export interface PhraseVisitor {
  /** Returns whether the longer phrases that start with this one are wanted. */
  visit(start: number, end: number, length: number): boolean;
  /** Announces the few occurrences that the next visits will be about. */
  prefetch(start: number, end: number): void;
}

export class PhraseEnumerator {
  /** For each of the shard's positions, the rank of the word by which it was last sorted. */
  private readonly keys: Int32Array;
  private readonly positions: Int32Array;
  private readonly sorter = new RadixSorter();
  private prefetchedEnd = 0;

  constructor(
    private readonly index: PhraseIndex,
    private readonly shard: Shard,
    private readonly longest: number,
    private readonly visitor: PhraseVisitor,
  ) {
    this.positions = index.positions.subarray(shard.start, shard.end);
    this.keys = new Int32Array(this.positions.length);
  }

  run({ tokens }: Sentences): void {
    const { keys, positions } = this;
    for (let item = 0; item < keys.length; item++) keys[item] = tokens[positions[item]];
    this.visitGroups(0, keys.length, 1);
  }

  /** Visits each run of equal keys as a phrase of `length` words, and then the longer phrases that it starts. */
  private visitGroups(start: number, end: number, length: number): void {
    const { keys, visitor } = this;
    const offset = this.shard.start;
    for (let groupStart = start, groupEnd = start; groupStart < end; groupStart = groupEnd) {
      const key = keys[groupEnd++];
      while (groupEnd < end && keys[groupEnd] === key) groupEnd++;
      if (length > 1 && key === SENTENCE_BOUNDARY) continue;
      if (groupEnd > this.prefetchedEnd && groupEnd - groupStart <= CACHED_OCCURRENCES) {
        this.prefetchedEnd = Math.max(groupEnd, Math.min(end, groupStart + BATCH));
        visitor.prefetch(offset + groupStart, offset + this.prefetchedEnd);
        prefetch(this.index.ranks, this.positions, groupStart, this.prefetchedEnd);
      }
      if (!visitor.visit(offset + groupStart, offset + groupEnd, length) || length === this.longest) continue;
      this.sortByWordAt(groupStart, groupEnd, length);
      this.visitGroups(groupStart, groupEnd, length + 1);
    }
  }

  private sortByWordAt(start: number, end: number, offset: number): void {
    const { keys, positions } = this;
    const { ranks } = this.index;
    for (let item = start; item < end; item++) keys[item] = ranks[positions[item] + offset];
    if (end - start > 1) this.sorter.sort(keys, positions, start, end);
  }
}
