/**
 * Gathers evidence that needs no word alignment: which n-grams stand in the translations of the training
 * sentences that share a rare piece of a word with the source.
 */
import { type ParallelCorpus, sentenceAt, sentenceCount } from "@phrasemill/corpus/portable";
import { hashPair, IntList, PairIndex } from "@phrasemill/runtime/portable";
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

  /** In tuning, the pairs that `isExcluded` marks are unseen. */
  constructor(
    private readonly corpus: ParallelCorpus,
    isExcluded?: Uint8Array,
  ) {
    const { source, sourceVocabulary } = corpus;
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
    const ngramsOf = this.reader(ngrams);
    const counts = new Int32Array(ngrams.size);
    const similarities = new Map<number, number>();
    for (const hash of new Set(source.flatMap(keysOf))) {
      const key = this.keys.find(hash, 0);
      const all = key < 0 ? [] : this.sentences.subarray(this.offsets[key], this.offsets[key + 1]);
      if (all.length === 0 || all.length > MOST_SENTENCES) continue;
      const rarity = Math.log(1 + sentenceCount(this.corpus.source) / all.length);
      for (const sentence of all) similarities.set(sentence, (similarities.get(sentence) ?? 0) + rarity);
      const lists = Array.from(all.slice(0, READ_SENTENCES), ngramsOf);
      const share = 1 / (lists.length + PSEUDO_COUNT);
      for (const list of lists) for (let at = 0; at < list.length; at++) counts[list[at]]++;
      for (const list of lists) {
        for (let at = 0; at < list.length; at++) {
          strongest[list[at]] = Math.max(strongest[list[at]], share * counts[list[at]]);
          counts[list[at]] = 0;
        }
      }
    }
    const { offsets } = this.corpus.source;
    const nearest = Array.from(similarities, ([sentence, sum]) => ({
      sentence,
      weight: sum ** 2 / (4 + offsets[sentence + 1] - offsets[sentence]),
    }))
      .sort((one, other) => other.weight - one.weight)
      .slice(0, NEIGHBOURS);
    const total = nearest.reduce((sum, { weight }) => sum + weight, 0);
    for (const { sentence, weight } of nearest)
      for (const ngram of ngramsOf(sentence)) neighbours[ngram] += weight / total;
    return { counts: this.countsOf(ngrams), strongest, neighbours };
  }

  private countsOf(ngrams: PairIndex): Uint16Array {
    const cells = new Int32Array(ngrams.size);
    return Uint16Array.from(cells.keys(), (ngram) => {
      cells[ngram] = cellOf(cells[ngrams.first(ngram)] ?? ROOT, ngrams.second(ngram));
      return this.counts[cells[ngram]];
    });
  }

  /** Returns a function that lists the n-grams of the trie that a training pair's target has, each once. */
  private reader(ngrams: PairIndex): (sentence: number) => Int32Array {
    const { target } = this.corpus;
    const lists = new Map<number, Int32Array>();
    const lastSeen = new Int32Array(ngrams.size).fill(-1);
    const found = new IntList();
    return (sentence) => {
      const known = lists.get(sentence);
      if (known !== undefined) return known;
      found.length = 0;
      forEachNgram(withEnds(sentenceAt(target, sentence)), (prefix, word) => {
        const ngram = ngrams.find(prefix, word);
        if (ngram < 0) return ngram;
        if (lastSeen[ngram] !== sentence) found.push(ngram);
        lastSeen[ngram] = sentence;
        return ngram;
      });
      const list = found.view().slice();
      lists.set(sentence, list);
      return list;
    };
  }
}
