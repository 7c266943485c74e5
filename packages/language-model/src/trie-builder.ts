import { PairIndex, withCapacity } from "@phrasemill/runtime";
import { type ModelLevel, wordLevel } from "./ngrams.js";

/** The n-grams of one order as they arrive, each a pair of its context's number and its last word. */
class LooseLevel {
  readonly index = new PairIndex();
  probabilities: Float32Array = new Float32Array(16);
  backoffs: Float32Array = new Float32Array(16);

  numberOf(context: number, word: number): number {
    const size = this.index.size;
    const ngram = this.index.add(context, word);
    if (ngram === size) {
      this.probabilities = withCapacity(this.probabilities, size + 1);
      this.backoffs = withCapacity(this.backoffs, size + 1);
      this.probabilities[ngram] = Number.NaN;
    }
    return ngram;
  }
}

/** Gathers n-grams in any order into a trie, and adds the contexts that are not listed. */
export class TrieBuilder {
  private readonly levels: LooseLevel[] = [];

  get order(): number {
    return this.levels.length;
  }

  add(words: Int32Array, length: number, probability: number, backoff: number): void {
    while (this.levels.length < length) this.levels.push(new LooseLevel());
    let ngram = 0;
    for (let depth = 0; depth < length; depth++) ngram = this.levels[depth].numberOf(ngram, words[depth]);
    this.levels[length - 1].probabilities[ngram] = probability;
    this.levels[length - 1].backoffs[ngram] = backoff;
  }

  build(vocabularySize: number, order: number): ModelLevel[] {
    const levels: ModelLevel[] = [];
    let contextPlaces = new Int32Array(1);
    for (let depth = 0; depth < order; depth++) {
      const loose = this.levels[depth] ?? new LooseLevel();
      const { index } = loose;
      const places = new Int32Array(index.size);
      const { starts, words } =
        depth === 0
          ? wordLevel(vocabularySize)
          : { starts: new Int32Array(levels[depth - 1].words.length + 1), words: new Int32Array(index.size) };
      if (depth > 0) {
        for (let ngram = 0; ngram < index.size; ngram++) starts[contextPlaces[index.first(ngram)]]++;
        for (let context = 1; context < starts.length; context++) starts[context] += starts[context - 1];
      }
      const probabilities = new Float32Array(words.length).fill(Number.NaN);
      const backoffs = new Float32Array(depth === order - 1 ? 0 : words.length);
      for (let ngram = index.size - 1; ngram >= 0; ngram--) {
        const place = depth === 0 ? index.second(ngram) : --starts[contextPlaces[index.first(ngram)]];
        places[ngram] = place;
        words[place] = index.second(ngram);
        probabilities[place] = loose.probabilities[ngram];
        if (depth < order - 1) backoffs[place] = loose.backoffs[ngram];
      }
      levels.push({ starts, words, probabilities, backoffs });
      contextPlaces = places;
    }
    return levels;
  }
}
