import type { TrieArrays } from "./trie-layout.js";

/**
 * A back-off model as an automaton in one array of 32-bit cells, some of which hold floats.
 *
 * The array opens with [probability, next state] for each word id. A state is a context that has longer
 * n-grams or a back-off weight, and its number is the offset of its block:
 *
 *   [back-off weight, state of the longest shorter context, entries…]
 *
 * An entry is [word << FLAG_BITS | flags, probability, next state]. A few entries form a list, which shares
 * a cache line with the block's head. More form a hash table: [−slots, entries…], with FREE in unused keys.
 * Blocks lie in depth-first order, so the last entry of a list needs no pointer to its state.
 *
 * A quantised model has the arrays of trie-layout.ts instead, and its own kind of cells.
 */
export interface LanguageModelTables extends Partial<TrieArrays> {
  order: number;
  /** Ids from here on are unknown words. */
  vocabularySize: number;
  /** The number of n-grams of each order. */
  ngramCounts: number[];
  cells: Int32Array;
}

/** The state without any context. */
export const EMPTY_STATE = 0;

/** In place of the next state of a word id that the model lacks. */
export const ABSENT = -1;

export const HEAD_CELLS = 2;
export const ENTRY_CELLS = 3;
export const LONGEST_LIST = 6;

export const FLAG_BITS = 2;
/** The entry ends its list, and has no third cell: its state, if it is one, follows at once. */
export const LAST = 1;
/** The n-gram is no state, so a shorter one gives the next state. In a list it has no third cell. */
export const LEAF = 2;
/** A key that matches no word: an unused slot, or the whole list of a state without entries. */
export const FREE = 0x7fffffff;

/** Where the search for `word` starts in a hash table. */
export function homeSlot(word: number, slots: number): number {
  return ((Math.imul(word, 0x9e3779b1) >>> 1) * slots * 2 ** -31) | 0;
}

export function floatView(cells: Int32Array): Float32Array {
  return new Float32Array(cells.buffer, cells.byteOffset, cells.length);
}
