import { SENTENCE_START, UNKNOWN_WORD } from "@phrasemill/corpus/portable";
import { DamagedData } from "@phrasemill/runtime/portable";
import * as layout from "./layout.js";
import { QuantizedTrie } from "./quantized-trie.js";
import { isQuantized } from "./trie-layout.js";

// V8 folds a module's own constants into hot code, but loads imported ones each time.
const { ABSENT, EMPTY_STATE, ENTRY_CELLS, FLAG_BITS, FREE, HEAD_CELLS, LAST, LEAF, LONGEST_LIST, homeSlot } =
  layout;
const PREFETCHED_CONTEXTS = 2;

/** A stored model may be damaged without its checksums showing it, so every loop here has a bound. */
function endlessSearch(): DamagedData {
  return new DamagedData("a search in an n-gram model does not end");
}

/**
 * Queries a back-off model: p(word | context) is the listed probability of that n-gram, or else the
 * context's back-off weight times p(word | context without its first word).
 */
export class LanguageModel {
  readonly order: number;
  /** The state at the start of a sentence. */
  readonly startState: number;
  /** The state after the word last scored: the shortest context that still matters. */
  nextState = 0;
  private readonly vocabularySize: number;
  private readonly cells: Int32Array;
  private readonly floats: Float32Array;
  /** Answers in place of the cells, if the model is quantised. */
  private readonly trie: QuantizedTrie | undefined;

  constructor(tables: layout.LanguageModelTables) {
    this.order = tables.order;
    this.vocabularySize = tables.vocabularySize;
    this.cells = tables.cells;
    this.floats = layout.floatView(tables.cells);
    this.trie = isQuantized(tables) ? new QuantizedTrie(tables) : undefined;
    if (this.knows(SENTENCE_START)) this.score(EMPTY_STATE, SENTENCE_START);
    this.startState = this.nextState;
  }

  /** Whether the word has a probability of its own, and not that of the unknown word. */
  knows(word: number): boolean {
    if (!(word > UNKNOWN_WORD && word < this.vocabularySize)) return false;
    return this.trie === undefined ? this.cells[2 * word + 1] !== ABSENT : this.trie.lists(word);
  }

  /** log10 p(word | state). Sets `nextState`. */
  score(state: number, word: number): number {
    const { cells, floats, trie } = this;
    const known = this.knows(word) ? word : UNKNOWN_WORD;
    if (trie !== undefined) {
      const score = trie.score(state, known);
      this.nextState = trie.nextState;
      return score;
    }
    let backoff = 0;
    for (let context = state, left = this.order; context !== EMPTY_STATE; context = cells[context + 1]) {
      if (left-- === 0) throw endlessSearch();
      const entry = findEntry(cells, context, known);
      if (entry !== 0) {
        this.nextState =
          (cells[entry] & LEAF) === 0
            ? stateOf(cells, entry)
            : advance(cells, cells[context + 1], known, left);
        return backoff + floats[entry + 1];
      }
      backoff += floats[context];
    }
    this.nextState = cells[2 * known + 1];
    return backoff + floats[2 * known];
  }

  /**
   * Prefetches what scoring each word in its state will read. These reads do not wait for one
   * another, as those of successive scores do. Overwrites `states`; the result only keeps the reads alive.
   */
  prefetch(states: Int32Array, words: Int32Array, count: number): number {
    if (this.trie !== undefined) return 0;
    const { cells } = this;
    let touched = 0;
    for (let round = 0; round < PREFETCHED_CONTEXTS; round++) {
      for (let index = 0; index < count; index++) touched ^= cells[states[index] + HEAD_CELLS];
      for (let index = 0; index < count; index++) {
        const state = states[index];
        if (state === EMPTY_STATE) continue;
        const key = cells[state + HEAD_CELLS];
        if (key < 0) touched ^= cells[state + HEAD_CELLS + 1 + ENTRY_CELLS * homeSlot(words[index], -key)];
        states[index] = cells[state + 1];
      }
    }
    return touched;
  }

  /** The length of the longest listed n-gram that `words` ends with. Slow: for reports, not for search. */
  matchedOrder(words: ArrayLike<number>): number {
    for (let length = Math.min(this.order, words.length); length > 1; length--) {
      if (this.hasNgram(words, words.length - length)) return length;
    }
    return 1;
  }

  private hasNgram(words: ArrayLike<number>, first: number): boolean {
    const { cells } = this;
    const known = (position: number): number =>
      this.knows(words[position]) ? words[position] : UNKNOWN_WORD;
    if (this.trie !== undefined)
      return this.trie.hasNgram(Array.from({ length: words.length - first }, (_, at) => known(first + at)));
    let state = cells[2 * known(first) + 1];
    for (let position = first + 1; position < words.length; position++) {
      const entry = state === EMPTY_STATE ? 0 : findEntry(cells, state, known(position));
      if (entry === 0) return false;
      state = (cells[entry] & LEAF) === 0 ? stateOf(cells, entry) : EMPTY_STATE;
    }
    return true;
  }
}

/** The offset of the entry for `word` in the block of `state`, or 0. */
function findEntry(cells: Int32Array, state: number, word: number): number {
  let entry = state + HEAD_CELLS;
  let key = cells[entry];
  if (key >= 0) {
    for (let left = LONGEST_LIST; key >> FLAG_BITS !== word; ) {
      if ((key & LAST) !== 0) return 0;
      if (left-- === 0) throw endlessSearch();
      entry += (key & LEAF) === 0 ? ENTRY_CELLS : ENTRY_CELLS - 1;
      key = cells[entry];
    }
    return entry;
  }
  const slots = -key;
  const table = entry + 1;
  let left = slots < cells.length ? slots : 0;
  for (let slot = homeSlot(word, slots); left-- > 0; slot = slot + 1 === slots ? 0 : slot + 1) {
    entry = table + ENTRY_CELLS * slot;
    key = cells[entry];
    if (key >> FLAG_BITS === word) return entry;
    if (key === FREE) return 0;
  }
  throw endlessSearch();
}

/** The state of an entry that is no leaf. */
function stateOf(cells: Int32Array, entry: number): number {
  return (cells[entry] & LAST) === 0 ? cells[entry + 2] : entry + 2;
}

/** The state after `word`, without its score. */
function advance(cells: Int32Array, state: number, word: number, mostContexts: number): number {
  for (let context = state, left = mostContexts; context !== EMPTY_STATE; context = cells[context + 1]) {
    if (left-- === 0) throw endlessSearch();
    const entry = findEntry(cells, context, word);
    if (entry !== 0 && (cells[entry] & LEAF) === 0) return stateOf(cells, entry);
  }
  return cells[2 * word + 1];
}
