/**
 * Gathers evidence that needs no word alignment: which n-grams stand in the translations of the training
 * sentences that share a rare piece of a word with the source.
 */
import { type ParallelCorpus, sentenceAt, sentenceCount } from "@phrasemill/corpus/portable";
import { hashPair, PairIndex } from "@phrasemill/runtime/portable";
import { FoundNgrams } from "./found-ngrams.js";
import { forEachNgram, ROOT, withEnds } from "./ngrams.js";

/** A key is this many letters of a word in lower case, its two ends counting as letters. */
const KEY_LENGTH = 5;
/** A key in more sentences says little, and of the others only the first few are read. */
const MOST_SENTENCES = 200;
const READ_SENTENCES = 16;
const PSEUDO_COUNT = 2;
const NEIGHBOURS = 12;

/** Counts of n-grams lie in a table of this size, where they may collide. */
const COUNT_CELLS = 1 << 21;
const cellOf = (prefix: number, word: number): number => hashPair(prefix + 2, word) & (COUNT_CELLS - 1);

/** Each array has one entry for each n-gram. */
export interface Association {
  /** The target side of the corpus has the n-gram so many times. */
  counts: Uint16Array;
  /** Of each source key's sentences, some share have the n-gram. The highest such share is kept. */
  strongest: Float32Array;
  /** This weighted share of the most similar sentences have the n-gram. */
  neighbours: Float32Array;
}

function keysOf(word: string): number[] {
  const text = ` ${word.toLowerCase()} `;
  return Array.from({ length: Math.max(1, text.length - KEY_LENGTH + 1) }, (_, start) => {
    let hash = 0;
    for (let at = start; at < Math.min(text.length, start + KEY_LENGTH); at++)
      hash = hashPair(hash + 1, text.charCodeAt(at));
    return hash;
  });
}

export class Cooccurrence {
  private readonly keys = new PairIndex();
  /** Key n is in `sentences[offsets[n]]` up to `sentences[offsets[n + 1]]`. */
  private readonly offsets: Int32Array;
  private readonly sentences: Int32Array;
  private readonly counts = new Uint16Array(COUNT_CELLS);
  /** Each training pair has here the summed rarity of the keys that it shares with the source in hand. */
  private readonly similarities: Float64Array;
  private readonly found: FoundNgrams;

  /** In tuning, the pairs that `isExcluded` marks are unseen. */
  constructor(
    private readonly corpus: ParallelCorpus,
    isExcluded?: Uint8Array,
  ) {
    const { source, sourceVocabulary } = corpus;
    this.similarities = new Float64Array(sentenceCount(source));
    this.found = new FoundNgrams(corpus.target);
    const byWord = sourceVocabulary.words.map((word) => keysOf(word).map((hash) => this.keys.add(hash, 0)));
    const forEachKey = (visit: (key: number, sentence: number) => void): void => {
      const lastSeen = new Int32Array(this.keys.size).fill(-1);
      for (let sentence = 0; sentence < sentenceCount(source); sentence++) {
        if (isExcluded?.[sentence]) continue;
        for (const word of sentenceAt(source, sentence)) {
          for (const key of byWord[word]) {
            if (lastSeen[key] !== sentence) visit(key, sentence);
            lastSeen[key] = sentence;
          }
        }
      }
    };
    const ends = new Int32Array(this.keys.size + 2);
    forEachKey((key) => ends[key + 2]++);
    for (let key = 1; key < ends.length; key++) ends[key] += ends[key - 1];
    this.sentences = new Int32Array(ends[ends.length - 1]);
    forEachKey((key, sentence) => {
      this.sentences[ends[key + 1]++] = sentence;
    });
    this.offsets = ends;
    for (let sentence = 0; sentence < sentenceCount(source); sentence++) {
      if (isExcluded?.[sentence]) continue;
      forEachNgram(withEnds(sentenceAt(corpus.target, sentence)), (prefix, word) => {
        const cell = cellOf(prefix, word);
        if (this.counts[cell] < 0xffff) this.counts[cell]++;
        return cell;
      });
    }
  }

  /** Measures how strongly each n-gram goes with `source`. `ngrams` is a trie as in `NgramEvidence`. */
  of(source: readonly string[], ngrams: PairIndex): Association {
    const strongest = new Float32Array(ngrams.size);
    const neighbours = new Float32Array(ngrams.size);
    const counts = new Int32Array(ngrams.size);
    const { found, offsets, sentences, similarities } = this;
    const similar: number[] = [];
    found.begin(ngrams);
    for (const hash of new Set(source.flatMap(keysOf))) {
      const key = this.keys.find(hash, 0);
      const size = key < 0 ? 0 : offsets[key + 1] - offsets[key];
      if (size === 0 || size > MOST_SENTENCES) continue;
      const rarity = Math.log(1 + similarities.length / size);
      for (let at = offsets[key]; at < offsets[key + 1]; at++) {
        if (similarities[sentences[at]] === 0) similar.push(sentences[at]);
        similarities[sentences[at]] += rarity;
      }
      const read = Math.min(size, READ_SENTENCES);
      const share = 1 / (read + PSEUDO_COUNT);
      // The first round counts, and the second takes the counts back.
      for (let step = 1; step >= -1; step -= 2) {
        for (let index = offsets[key]; index < offsets[key] + read; index++) {
          for (let at = found.listOf(sentences[index]), { items } = found.lists; items[at] >= 0; at++) {
            counts[items[at]] += step;
            strongest[items[at]] = Math.max(strongest[items[at]], share * counts[items[at]]);
          }
        }
      }
    }
    const nearest = this.takeNearest(similar);
    const total = nearest.reduce((sum, { weight }) => sum + weight, 0);
    for (const { sentence, weight } of nearest)
      for (let at = found.listOf(sentence), { items } = found.lists; items[at] >= 0; at++)
        neighbours[items[at]] += weight / total;
    return { counts: this.countsOf(ngrams), strongest, neighbours };
  }

  /** Returns the most similar sentences, and clears the similarities. */
  private takeNearest(similar: readonly number[]): { sentence: number; weight: number }[] {
    const { offsets } = this.corpus.source;
    const nearest: { sentence: number; weight: number }[] = [];
    for (const sentence of similar) {
      const weight = this.similarities[sentence] ** 2 / (4 + offsets[sentence + 1] - offsets[sentence]);
      this.similarities[sentence] = 0;
      let place = nearest.length;
      while (place > 0 && nearest[place - 1].weight < weight) place--;
      if (place === NEIGHBOURS) continue;
      nearest.splice(place, 0, { sentence, weight });
      if (nearest.length > NEIGHBOURS) nearest.pop();
    }
    return nearest;
  }

  private countsOf(ngrams: PairIndex): Uint16Array {
    const cells = new Int32Array(ngrams.size);
    const counts = new Uint16Array(ngrams.size);
    for (let ngram = 0; ngram < ngrams.size; ngram++) {
      const prefix = ngrams.first(ngram);
      cells[ngram] = cellOf(prefix === ROOT ? ROOT : cells[prefix], ngrams.second(ngram));
      counts[ngram] = this.counts[cells[ngram]];
    }
    return counts;
  }
}
