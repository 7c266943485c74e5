/**
 * Visits every distinct phrase of one side with all its occurrences, by sorting token positions one word
 * deeper at a time, as a suffix array would. Counting therefore needs no table of phrases: memory grows
 * with the corpus, not with the number of pairs, and the phrases come out in key order.
 */
import { type Sentences, sentenceCount } from "@phrasemill/corpus";
import { sharedArray, withCapacity } from "@phrasemill/runtime";

export interface PhraseIndex {
  /** Each word's place in the order of the walk. */
  ranks: Int32Array;
  /** Token positions, grouped by their word's rank. A walk reorders its own part. */
  positions: Int32Array;
  /** The sentence of each token. */
  sentenceOf: Int32Array;
}

/** A part of `positions` that splits no word's group. */
export interface Shard {
  start: number;
  end: number;
}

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
  for (let sentence = 0; sentence < sentenceCount(text); sentence++) {
    sentenceOf.fill(sentence, offsets[sentence], offsets[sentence + 1]);
  }
  return { index: { ranks, positions, sentenceOf }, shards };
}

/** The phrase of `length` words occurs at `positions[start]` up to `positions[end]`. */
export interface PhraseVisitor {
  visit(start: number, end: number, length: number): void;
}

const PAST_THE_END = -1;
const POSITION_RANGE = 2 ** 31;

export class PhraseWalk {
  private keys: Float64Array = new Float64Array(64);

  constructor(
    private readonly text: Sentences,
    private readonly index: PhraseIndex,
    private readonly longest: number,
    private readonly visitor: PhraseVisitor,
  ) {}

  /** Visits all longer phrases that start at these positions, which agree in their first `shared` words. */
  walk(start: number, end: number, shared: number): void {
    const { positions } = this.index;
    if (shared > 0 && end - start > 1) this.sortByWordAt(start, end, shared);
    for (let groupStart = start, groupEnd = start; groupStart < end; groupStart = groupEnd) {
      const rank = this.rankAt(positions[groupEnd++], shared);
      while (groupEnd < end && this.rankAt(positions[groupEnd], shared) === rank) groupEnd++;
      if (rank === PAST_THE_END) continue;
      this.visitor.visit(groupStart, groupEnd, shared + 1);
      if (shared + 1 < this.longest) this.walk(groupStart, groupEnd, shared + 1);
    }
  }

  private rankAt(position: number, offset: number): number {
    const { ranks, sentenceOf } = this.index;
    const at = position + offset;
    return at < sentenceOf.length && sentenceOf[at] === sentenceOf[position]
      ? ranks[this.text.tokens[at]]
      : PAST_THE_END;
  }

  private sortByWordAt(start: number, end: number, offset: number): void {
    const { positions } = this.index;
    const size = end - start;
    this.keys = withCapacity(this.keys, size);
    const { keys } = this;
    for (let item = 0; item < size; item++) {
      const position = positions[start + item];
      keys[item] = (this.rankAt(position, offset) + 1) * POSITION_RANGE + position;
    }
    if (size > 24) keys.subarray(0, size).sort();
    else insertionSort(keys, size);
    for (let item = 0; item < size; item++) positions[start + item] = keys[item] & (POSITION_RANGE - 1);
  }
}

function insertionSort(keys: Float64Array, size: number): void {
  for (let next = 1; next < size; next++) {
    const key = keys[next];
    let at = next;
    for (; at > 0 && keys[at - 1] > key; at--) keys[at] = keys[at - 1];
    keys[at] = key;
  }
}
