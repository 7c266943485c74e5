import {
  type ParallelCorpus,
  type SentencePairs,
  type Sentences,
  sentenceAt,
  sentenceCount,
} from "@phrasemill/corpus/portable";
import { withCapacity } from "@phrasemill/runtime/portable";
import { isAlignable } from "../links/limits.js";
import { buildCellIndex, type CellIndex, findCell } from "./cell-index.js";

/** A corpus as workers get it. */
export interface IndexedCorpus extends SentencePairs {
  sourceVocabularySize: number;
  targetVocabularySize: number;
  index: CellIndex;
}

export async function indexCorpus(
  corpus: ParallelCorpus,
  memoryBytes: number,
  signal?: AbortSignal,
): Promise<IndexedCorpus> {
  const { source, target, sourceVocabulary, targetVocabulary } = corpus;
  return {
    source,
    target,
    sourceVocabularySize: sourceVocabulary.size,
    targetVocabularySize: targetVocabulary.size,
    index: await buildCellIndex(corpus, sourceVocabulary.size, memoryBytes, signal),
  };
}

/** One sentence pair, valid until its direction loads the next. */
export interface PairView {
  number: number;
  source: Int32Array;
  target: Int32Array;
  /**
   * `[targetPosition * (source.length + 1) + slot]`. A slot is a value of the alignment a_j of Brown et al.
   * (1993): 0 is NULL, and i + 1 is source position i.
   */
  cells: Int32Array;
}

/**
 * The corpus as a one-way model sees it: `source` words generate `target` words. In the reverse direction
 * the sides are swapped here, so a model never needs to know which way it runs.
 */
export class Direction {
  readonly source: Sentences;
  readonly target: Sentences;
  readonly sourceVocabularySize: number;
  readonly targetVocabularySize: number;
  readonly pairCount: number;
  /** Each cell's source word and target word, up to `firstNullCell`. */
  readonly cellSources: Int32Array;
  readonly cellTargets: Int32Array;
  /** NULL and target word w have the cell `firstNullCell + w`. */
  readonly firstNullCell: number;
  readonly cellCount: number;
  private readonly index: CellIndex;
  private cells: Int32Array = new Int32Array(0);

  constructor(
    corpus: IndexedCorpus,
    readonly isReverse: boolean,
  ) {
    const { index } = corpus;
    this.index = index;
    this.source = isReverse ? corpus.target : corpus.source;
    this.target = isReverse ? corpus.source : corpus.target;
    this.sourceVocabularySize = isReverse ? corpus.targetVocabularySize : corpus.sourceVocabularySize;
    this.targetVocabularySize = isReverse ? corpus.sourceVocabularySize : corpus.targetVocabularySize;
    this.cellSources = isReverse ? index.cellTargets : index.cellSources;
    this.cellTargets = isReverse ? index.cellSources : index.cellTargets;
    this.pairCount = sentenceCount(corpus.source);
    this.firstNullCell = index.cellSources.length;
    this.cellCount = this.firstNullCell + this.targetVocabularySize;
  }

  /** A pair with its cells, or undefined if it cannot be aligned. */
  load(number: number): PairView | undefined {
    const source = sentenceAt(this.source, number);
    const target = sentenceAt(this.target, number);
    if (!isAlignable(source.length, target.length)) return undefined;
    const { index, isReverse } = this;
    const { matrices, matrixStarts } = index;
    this.cells = withCapacity(this.cells, (source.length + 1) * target.length);
    const { cells } = this;
    const isResolved = number < matrixStarts.length - 1;
    const sourceStride = isReverse ? 1 : target.length;
    const targetStride = isReverse ? source.length : 1;
    let slot = 0;
    for (let position = 0; position < target.length; position++) {
      const word = target[position];
      cells[slot++] = this.firstNullCell + word;
      if (isResolved) {
        const first = matrixStarts[number] + position * targetStride;
        for (let from = 0; from < source.length; from++)
          cells[slot++] = matrices[first + from * sourceStride];
      } else {
        for (const from of source)
          cells[slot++] = isReverse ? findCell(index, word, from) : findCell(index, from, word);
      }
    }
    return { number, source, target, cells };
  }
}
