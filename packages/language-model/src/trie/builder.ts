import { PairIndex, withCapacity } from "@phrasemill/runtime/portable";
import { type ModelLevel, unigramLevel } from "./levels.js";

/** The n-grams of one order as they arrive, each a pair of its context's number and its last word. */
class UnsortedLevel {
  readonly index = new PairIndex();
  probabilities: Float32Array = new Float32Array(16);
  backoffs: Float32Array = new Float32Array(16);
}

/**
 * Gathers n-grams that come in any order into a trie. They are known by a number within their level; a
 * word's number is its id. An n-gram that is added but never `set` has the probability NaN.
 */
export class TrieBuilder {
  private readonly levels: UnsortedLevel[];

  constructor(order: number) {
    this.levels = Array.from({ length: order }, () => new UnsortedLevel());
    this.levels[0].probabilities.fill(Number.NaN);
  }

  /** The number of the n-gram that is `context`, of the level below, and then `word`. */
  findOrAdd(depth: number, context: number, word: number): number {
    const level = this.levels[depth];
    const size = depth === 0 ? level.probabilities.length : level.index.size;
    const ngram = depth === 0 ? word : level.index.add(context, word);
    if (ngram >= size) {
      level.probabilities = withCapacity(level.probabilities, ngram + 1);
      level.backoffs = withCapacity(level.backoffs, ngram + 1);
      if (depth === 0) level.probabilities.fill(Number.NaN, size);
      else level.probabilities[ngram] = Number.NaN;
    }
    return ngram;
  }

  isSet(depth: number, ngram: number): boolean {
    const { probabilities } = this.levels[depth];
    return ngram < probabilities.length && !Number.isNaN(probabilities[ngram]);
  }

  set(depth: number, ngram: number, probability: number, backoff: number): void {
    this.levels[depth].probabilities[ngram] = probability;
    this.levels[depth].backoffs[ngram] = backoff;
  }

  /** Empties the builder. */
  build(vocabularySize: number): ModelLevel[] {
    this.findOrAdd(0, 0, vocabularySize - 1);
    const [words] = this.levels.splice(0, 1);
    const built: ModelLevel[] = [
      {
        ...unigramLevel(vocabularySize),
        probabilities: words.probabilities.slice(0, vocabularySize),
        backoffs: words.backoffs.slice(0, this.levels.length === 0 ? 0 : vocabularySize),
      },
    ];
    let contextIndices = built[0].words;
    for (let unsorted = this.levels.shift(); unsorted; unsorted = this.levels.shift()) {
      const sortedIndices = new Int32Array(unsorted.index.size);
      built.push(sortByContext(unsorted, contextIndices, sortedIndices, this.levels.length === 0));
      contextIndices = sortedIndices;
    }
    return built;
  }
}

/** Fills `sortedIndices` with each n-gram's index in the sorted level. */
function sortByContext(
  unsorted: UnsortedLevel,
  contextIndices: Int32Array,
  sortedIndices: Int32Array,
  isLast: boolean,
): ModelLevel {
  const { index } = unsorted;
  const starts = new Int32Array(contextIndices.length + 1);
  for (let ngram = 0; ngram < index.size; ngram++) starts[contextIndices[index.first(ngram)]]++;
  for (let context = 1; context < starts.length; context++) starts[context] += starts[context - 1];
  const words = new Int32Array(index.size);
  const probabilities = new Float32Array(index.size);
  const backoffs = new Float32Array(isLast ? 0 : index.size);
  for (let ngram = index.size - 1; ngram >= 0; ngram--) {
    const sortedIndex = --starts[contextIndices[index.first(ngram)]];
    sortedIndices[ngram] = sortedIndex;
    words[sortedIndex] = index.second(ngram);
    probabilities[sortedIndex] = unsorted.probabilities[ngram];
    if (!isLast) backoffs[sortedIndex] = unsorted.backoffs[ngram];
  }
  return { starts, words, probabilities, backoffs };
}
