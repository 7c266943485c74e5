import { type SentencePairs, sentenceCount } from "@phrasemill/corpus/portable";
import { checkpoint, sharedArray, withCapacity } from "@phrasemill/runtime/portable";
import { isAlignable } from "../links/limits.js";

/**
 * Numbers the pairs of words that co-occur, which are the cells of the translation table, so that an iteration
 * only reads arrays. Cells are sorted by source word, then by target word. Both directions share one index.
 */
export interface CellIndex {
  cellSources: Int32Array;
  cellTargets: Int32Array;
  /** Each source word's first cell. */
  rowStarts: Int32Array;
  /** Pair n's cells, `[sourcePosition * targetLength + targetPosition]`, start at `matrixStarts[n]`. */
  matrices: Int32Array;
  /** Covers only the leading pairs that fit the memory budget; the others are looked up as they come. */
  matrixStarts: Float64Array;
}

export async function buildCellIndex(
  pairs: SentencePairs,
  sourceVocabularySize: number,
  memoryBytes: number,
  signal?: AbortSignal,
): Promise<CellIndex> {
  const { source, target } = pairs;
  const count = sentenceCount(source);
  const sizeOf = (pair: number): number => {
    const sourceLength = source.offsets[pair + 1] - source.offsets[pair];
    const targetLength = target.offsets[pair + 1] - target.offsets[pair];
    return isAlignable(sourceLength, targetLength) ? sourceLength * targetLength : 0;
  };
  const budget = Math.min(memoryBytes / 4, 2 ** 30);
  const starts = [0];
  while (starts.length <= count && starts[starts.length - 1] + sizeOf(starts.length - 1) <= budget) {
    starts.push(starts[starts.length - 1] + sizeOf(starts.length - 1));
  }
  const matrices = sharedArray(Int32Array, starts[starts.length - 1]);

  // Going through the corpus by source word needs no hash table, and touches one row at a time.
  const tokenStarts = new Int32Array(sourceVocabularySize + 2);
  for (let token = 0; token < source.tokens.length; token++) tokenStarts[source.tokens[token] + 2]++;
  for (let word = 2; word < tokenStarts.length; word++) tokenStarts[word] += tokenStarts[word - 1];
  const occurrences = new Int32Array(2 * source.tokens.length);
  for (let pair = 0; pair < count; pair++) {
    for (let token = source.offsets[pair]; token < source.offsets[pair + 1]; token++) {
      const slot = 2 * tokenStarts[source.tokens[token] + 1]++;
      occurrences[slot] = sizeOf(pair) > 0 ? pair : -1;
      occurrences[slot + 1] = token - source.offsets[pair];
    }
  }

  const cellOfTarget = new Int32Array(target.tokens.reduce((max, word) => Math.max(max, word), 0) + 1).fill(
    -1,
  );
  const rowStarts = sharedArray(Int32Array, sourceVocabularySize + 1);
  let cooccurring: Int32Array = new Int32Array(0);
  let size = 0;
  for (let word = 0; word < sourceVocabularySize; word++) {
    if (word % 256 === 0) await checkpoint(signal);
    const rowStart = size;
    cooccurring = withCapacity(cooccurring, size + cellOfTarget.length);
    for (let slot = tokenStarts[word]; slot < tokenStarts[word + 1]; slot++) {
      const pair = occurrences[2 * slot];
      if (pair < 0) continue;
      for (let token = target.offsets[pair]; token < target.offsets[pair + 1]; token++) {
        const targetWord = target.tokens[token];
        if (cellOfTarget[targetWord] >= rowStart) continue;
        cellOfTarget[targetWord] = size;
        cooccurring[size++] = targetWord;
      }
    }
    cooccurring.subarray(rowStart, size).sort();
    for (let cell = rowStart; cell < size; cell++) cellOfTarget[cooccurring[cell]] = cell;
    rowStarts[word + 1] = size;
    for (let slot = tokenStarts[word]; slot < tokenStarts[word + 1]; slot++) {
      const pair = occurrences[2 * slot];
      if (pair < 0 || pair >= starts.length - 1) continue;
      const first = target.offsets[pair];
      const length = target.offsets[pair + 1] - first;
      const row = starts[pair] + occurrences[2 * slot + 1] * length;
      for (let position = 0; position < length; position++) {
        matrices[row + position] = cellOfTarget[target.tokens[first + position]];
      }
    }
  }
  const cellSources = sharedArray(Int32Array, size);
  for (let word = 0; word < sourceVocabularySize; word++)
    cellSources.fill(word, rowStarts[word], rowStarts[word + 1]);
  const cellTargets = sharedArray(Int32Array, size);
  cellTargets.set(cooccurring.subarray(0, size));
  return { cellSources, cellTargets, rowStarts, matrices, matrixStarts: Float64Array.from(starts) };
}

/** The cell of two words that co-occur in the corpus. */
export function findCell(index: CellIndex, source: number, target: number): number {
  let low = index.rowStarts[source];
  let high = index.rowStarts[source + 1] - 1;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (index.cellTargets[middle] < target) low = middle + 1;
    else high = middle;
  }
  return low;
}
