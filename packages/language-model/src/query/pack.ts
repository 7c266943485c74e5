import { SENTENCE_START } from "@phrasemill/corpus/portable";
import { checkpoint, PhrasemillError, sharedArray } from "@phrasemill/runtime/portable";
import { type ModelLevel, ROUNDING_ERROR, toLog10 } from "../trie/levels.js";
import { LanguageModel } from "./language-model.js";
import {
  ABSENT,
  EMPTY_STATE,
  ENTRY_CELLS,
  FLAG_BITS,
  FREE,
  floatView,
  HEAD_CELLS,
  homeSlot,
  LAST,
  type LanguageModelTables,
  LEAF,
  LONGEST_LIST,
} from "./layout.js";

const SLOTS_PER_ENTRY = 1.5;
const MAX_CELLS = 2 ** 31 - 1;

/** Lays a model out for queries, and works out the probabilities and back-off weights that are NaN. */
export function pack(levels: readonly ModelLevel[], signal?: AbortSignal): Promise<LanguageModelTables> {
  return packLevels(levels.length, (depth) => levels[depth], signal);
}

/** Like `pack`, for levels that are loaded one at a time. */
export async function packLevels(
  order: number,
  load: (depth: number) => ModelLevel,
  signal?: AbortSignal,
): Promise<LanguageModelTables> {
  // For each n-gram, first the cells that its subtree needs and later its state; 0 if it is no state.
  const offsets: Int32Array[] = [];
  const ngramCounts: number[] = [];
  for (let depth = order - 1, longerStarts: Int32Array | undefined; depth >= 0; depth--) {
    const { starts, words, backoffs } = load(depth);
    offsets[depth] = new Int32Array(backoffs.length);
    ngramCounts[depth] = words.length;
    if (longerStarts !== undefined)
      measureSubtrees(backoffs, longerStarts, offsets[depth], offsets[depth + 1]);
    longerStarts = starts;
    await checkpoint(signal);
  }
  const [vocabularySize] = ngramCounts;
  const size = offsets[0].reduce((sum, subtree) => sum + subtree, 2 * vocabularySize);
  checkSize(size);
  const cells = sharedArray(Int32Array, size);
  ngramCounts[0] = writeUnigrams(load(0), offsets[0], cells);
  const tables = { order, vocabularySize, ngramCounts, cells };
  const writer = new BlockWriter(tables);
  for (let depth = 1; depth < order; depth++) {
    writer.writeLevel(load(depth), offsets[depth - 1], offsets[depth]);
    await checkpoint(signal);
  }
  return tables;
}

function checkSize(cells: number): void {
  if (cells > MAX_CELLS) throw new PhrasemillError("the language model needs more than 8 GB; prune it");
}

function slotCount(entries: number): number {
  return Math.ceil(entries * SLOTS_PER_ENTRY);
}

function isState(offsets: Int32Array, ngram: number): boolean {
  return ngram < offsets.length && offsets[ngram] !== 0;
}

function blockSize(first: number, end: number, offsets: Int32Array): number {
  if (first === end) return HEAD_CELLS + 1;
  if (end - first > LONGEST_LIST) return HEAD_CELLS + 1 + ENTRY_CELLS * slotCount(end - first);
  let size = HEAD_CELLS + (ENTRY_CELLS - 1) * (end - first);
  for (let ngram = first; ngram < end - 1; ngram++) if (isState(offsets, ngram)) size++;
  return size;
}

function measureSubtrees(
  backoffs: Float32Array,
  longerStarts: Int32Array,
  sizes: Int32Array,
  longerSizes: Int32Array,
): void {
  for (let context = 0; context < sizes.length; context++) {
    const first = longerStarts[context];
    const end = longerStarts[context + 1];
    if (first === end && backoffs[context] === 0) continue;
    let size = blockSize(first, end, longerSizes);
    if (longerSizes.length > 0) for (let ngram = first; ngram < end; ngram++) size += longerSizes[ngram];
    checkSize(size);
    sizes[context] = size;
  }
}

/** Returns the number of words that the model has. */
function writeUnigrams(level: ModelLevel, offsets: Int32Array, cells: Int32Array): number {
  const floats = floatView(cells);
  let free = 2 * level.words.length;
  let present = 0;
  for (let word = 0; word < level.words.length; word++) {
    if (Number.isNaN(level.probabilities[word])) {
      cells[2 * word + 1] = ABSENT;
      continue;
    }
    present++;
    floats[2 * word] = level.probabilities[word];
    if (!isState(offsets, word)) continue;
    const state = free;
    free += offsets[word];
    offsets[word] = state;
    cells[2 * word + 1] = state;
    floats[state] = level.backoffs[word];
  }
  return present;
}

/** Writes order after order, and asks the finished lower orders for each new state's shorter context. */
class BlockWriter {
  private readonly cells: Int32Array;
  private readonly floats: Float32Array;
  private readonly model: LanguageModel;

  constructor(tables: LanguageModelTables) {
    this.cells = tables.cells;
    this.floats = floatView(tables.cells);
    this.model = new LanguageModel(tables);
  }

  writeLevel(level: ModelLevel, contextStates: Int32Array, offsets: Int32Array): void {
    for (let context = 0; context < contextStates.length; context++) {
      const state = contextStates[context];
      if (state === EMPTY_STATE) continue;
      const first = level.starts[context];
      const end = level.starts[context + 1];
      if (Number.isNaN(this.floats[state]))
        this.floats[state] = this.normalizingBackoff(level, state, first, end);
      this.writeSuccessors(level, state, first, end, offsets);
      if (end - first > LONGEST_LIST) this.writeTable(level, state, first, end, offsets);
      else this.writeList(level, state, first, end, offsets);
    }
  }

  /** The back-off weight that makes the state's distribution sum to 1. */
  private normalizingBackoff(level: ModelLevel, state: number, first: number, end: number): number {
    let leftover = 1;
    let lowerOrderUnseen = 1;
    for (let ngram = first; ngram < end; ngram++) {
      if (level.words[ngram] === SENTENCE_START) continue;
      leftover -= 10 ** level.probabilities[ngram];
      lowerOrderUnseen -= 10 ** this.model.score(this.cells[state + 1], level.words[ngram]);
    }
    // A remainder that is lost in rounding is small, but need not be zero.
    return toLog10(Math.max(leftover, ROUNDING_ERROR) / Math.max(lowerOrderUnseen, ROUNDING_ERROR));
  }

  /** Places the states that extend `state`, the last one first, and writes their heads. */
  private writeSuccessors(
    level: ModelLevel,
    state: number,
    first: number,
    end: number,
    offsets: Int32Array,
  ): void {
    const { cells, floats, model } = this;
    let free = state + blockSize(first, end, offsets);
    for (let ngram = end - 1; ngram >= first; ngram--) {
      const isUnlisted = Number.isNaN(level.probabilities[ngram]);
      if (!isUnlisted && !isState(offsets, ngram)) continue;
      const lowerOrderScore = model.score(cells[state + 1], level.words[ngram]);
      if (isUnlisted) level.probabilities[ngram] = floats[state] + lowerOrderScore;
      if (!isState(offsets, ngram)) continue;
      const successor = free;
      free += offsets[ngram];
      offsets[ngram] = successor;
      floats[successor] = level.backoffs[ngram];
      cells[successor + 1] = model.nextState;
    }
  }

  private writeList(level: ModelLevel, state: number, first: number, end: number, offsets: Int32Array): void {
    const { cells, floats } = this;
    let cell = state + HEAD_CELLS;
    if (first === end) cells[cell] = FREE;
    for (let ngram = first; ngram < end; ngram++) {
      const flags = (ngram === end - 1 ? LAST : 0) | (isState(offsets, ngram) ? 0 : LEAF);
      cells[cell++] = (level.words[ngram] << FLAG_BITS) | flags;
      floats[cell++] = level.probabilities[ngram];
      if (flags === 0) cells[cell++] = offsets[ngram];
    }
  }

  private writeTable(
    level: ModelLevel,
    state: number,
    first: number,
    end: number,
    offsets: Int32Array,
  ): void {
    const { cells, floats } = this;
    const slots = slotCount(end - first);
    const table = state + HEAD_CELLS + 1;
    cells[table - 1] = -slots;
    for (let slot = 0; slot < slots; slot++) cells[table + ENTRY_CELLS * slot] = FREE;
    for (let ngram = first; ngram < end; ngram++) {
      let slot = homeSlot(level.words[ngram], slots);
      while (cells[table + ENTRY_CELLS * slot] !== FREE) slot = slot + 1 === slots ? 0 : slot + 1;
      const entry = table + ENTRY_CELLS * slot;
      cells[entry] = (level.words[ngram] << FLAG_BITS) | (isState(offsets, ngram) ? 0 : LEAF);
      floats[entry + 1] = level.probabilities[ngram];
      if (isState(offsets, ngram)) cells[entry + 2] = offsets[ngram];
    }
  }
}
