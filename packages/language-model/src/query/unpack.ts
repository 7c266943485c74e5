import { DamagedData } from "@phrasemill/runtime/portable";
import { type ModelLevel, unigramLevel } from "../trie/levels.js";
import {
  ABSENT,
  EMPTY_STATE,
  ENTRY_CELLS,
  FLAG_BITS,
  FREE,
  floatView,
  HEAD_CELLS,
  LAST,
  type LanguageModelTables,
  LEAF,
  LONGEST_LIST,
} from "./layout.js";
import {
  isQuantized,
  LOG_OF_CODE,
  NO_UNIGRAM,
  SCORE_BITS,
  SCORE_MASK,
  type TrieTables,
} from "./trie-layout.js";

/** Lists the n-grams of a packed model again. */
export function unpack(tables: LanguageModelTables): ModelLevel[] {
  if (isQuantized(tables)) return unpackTrie(tables);
  const { cells, order, vocabularySize } = tables;
  const floats = floatView(cells);
  const levels: ModelLevel[] = [];
  let states = new Int32Array(0);
  for (let depth = 0; depth < order; depth++) {
    const size = depth === 0 ? vocabularySize : tables.ngramCounts[depth];
    const contextStates = states;
    const { starts, words } =
      depth === 0
        ? unigramLevel(size)
        : { starts: new Int32Array(states.length + 1), words: new Int32Array(size) };
    const probabilities = new Float32Array(size);
    states = new Int32Array(size);
    for (let word = 0; depth === 0 && word < size; word++) {
      const isAbsent = cells[2 * word + 1] === ABSENT;
      probabilities[word] = isAbsent ? Number.NaN : floats[2 * word];
      states[word] = isAbsent ? EMPTY_STATE : cells[2 * word + 1];
    }
    let ngram = 0;
    const list = (entry: number): void => {
      const key = cells[entry];
      if (key === FREE) return;
      words[ngram] = key >> FLAG_BITS;
      probabilities[ngram] = floats[entry + 1];
      if ((key & LEAF) === 0) states[ngram] = (key & LAST) === 0 ? cells[entry + 2] : entry + 2;
      ngram++;
    };
    for (let context = 0; context < contextStates.length; context++) {
      if (contextStates[context] !== EMPTY_STATE) forEachEntry(cells, contextStates[context], list);
      starts[context + 1] = ngram;
    }
    const backoffs = new Float32Array(depth === order - 1 ? 0 : size);
    for (let index = 0; index < backoffs.length; index++) {
      if (states[index] !== EMPTY_STATE) backoffs[index] = floats[states[index]];
    }
    levels.push({ starts, words, probabilities, backoffs });
  }
  return levels;
}

function forEachEntry(cells: Int32Array, state: number, visit: (entry: number) => void): void {
  let entry = state + HEAD_CELLS;
  if (cells[entry] < 0 && -cells[entry] < cells.length) {
    for (let slot = 0; slot < -cells[entry]; slot++) visit(entry + 1 + ENTRY_CELLS * slot);
    return;
  }
  visit(entry);
  for (let left = LONGEST_LIST; (cells[entry] & LAST) === 0; ) {
    if (left-- === 0) throw new DamagedData("a list of n-grams does not end");
    entry += (cells[entry] & LEAF) === 0 ? ENTRY_CELLS : ENTRY_CELLS - 1;
    visit(entry);
  }
}

function unpackTrie({ order, cells, firstChildren, backoffCodes }: TrieTables): ModelLevel[] {
  const levels: ModelLevel[] = [];
  for (let firstContext = 0, first = 1; levels.length < order; ) {
    const end = firstChildren[first];
    const ngrams = cells.subarray(first, end);
    levels.push({
      starts: firstChildren.slice(firstContext, first + 1).map((child) => child - first),
      words: ngrams.map((cell, word) => (first === 1 ? word : cell >> SCORE_BITS)),
      probabilities: new Float32Array(ngrams.length).map((_, at) =>
        ngrams[at] === NO_UNIGRAM ? Number.NaN : LOG_OF_CODE[ngrams[at] & SCORE_MASK],
      ),
      backoffs: new Float32Array(backoffCodes.subarray(first, end)).map((code) => LOG_OF_CODE[code]),
    });
    [firstContext, first] = [first, end];
  }
  return levels;
}
