import { PairIndex, withCapacity } from "@phrasemill/runtime";
import { type ModelLevel, wordLevel } from "./ngrams.js";

/** The n-grams of one order as they arrive, each a pair of its context's number and its last word. */
class LooseLevel {
  readonly index = new PairIndex();
  probabilities: Float32Array = new Float32Array(16);
  backoffs: Float32Array = new Float32Array(16);
}

/**
 * Gathers n-grams that come in any order into a trie. They are known by a number within their level; a
 * word's number is its id. An n-gram that is reached but never `set` has the probability NaN.
 */
export class TrieBuilder {
  private readonly levels: LooseLevel[];

  constructor(order: number) {
    this.levels = Array.from({ length: order }, () => new LooseLevel());
    this.levels[0].probabilities.fill(Number.NaN);
  }

  /** The number of the n-gram that is `context`, of the level below, and then `word`. */
  reach(depth: number, context: number, word: number): number {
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
    this.reach(0, 0, vocabularySize - 1);
    const [words] = this.levels.splice(0, 1);
    const built: ModelLevel[] = [
      {
        ...wordLevel(vocabularySize),
        probabilities: words.probabilities.slice(0, vocabularySize),
        backoffs: words.backoffs.slice(0, this.levels.length === 0 ? 0 : vocabularySize),
      },
    ];
    let contextPlaces = built[0].words;
    for (let loose = this.levels.shift(); loose; loose = this.levels.shift()) {
      const places = new Int32Array(loose.index.size);
      built.push(sortByContext(loose, contextPlaces, places, this.levels.length === 0));
      contextPlaces = places;
    }
    return built;
  }
}

/** Fills `places` with where each n-gram went. */
function sortByContext(
  loose: LooseLevel,
  contextPlaces: Int32Array,
  places: Int32Array,
  isLast: boolean,
): ModelLevel {
  const { index } = loose;
  const starts = new Int32Array(contextPlaces.length + 1);
  for (let ngram = 0; ngram < index.size; ngram++) starts[contextPlaces[index.first(ngram)]]++;
  for (let context = 1; context < starts.length; context++) starts[context] += starts[context - 1];
  const words = new Int32Array(index.size);
  const probabilities = new Float32Array(index.size);
  const backoffs = new Float32Array(isLast ? 0 : index.size);
  for (let ngram = index.size - 1; ngram >= 0; ngram--) {
    const place = --starts[contextPlaces[index.first(ngram)]];
    places[ngram] = place;
    words[place] = index.second(ngram);
    probabilities[place] = loose.probabilities[ngram];
    if (!isLast) backoffs[place] = loose.backoffs[ngram];
  }
  return { starts, words, probabilities, backoffs };
}
