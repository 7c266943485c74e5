/**
 * What speaks for each n-gram of a sentence's translations. A slot stands for one n-gram's first, second…
 * occurrence, since a reference matches each of them only once.
 */
import { hashPair, IntList, PairIndex } from "@phrasemill/runtime";
import type { Cooccurrence } from "./cooccurrence.js";
import { logCountAt } from "./ngram-counts.js";
import { ROOT, reachOf, spell } from "./ngrams.js";

/** What the training text says of n-grams, beside the views. */
export interface CorpusEvidence {
  ngramCounts: Uint8Array;
  cooccurrence: Pick<Cooccurrence, "of">;
  /** The sentence's fuzzy matches, best first. */
  matches: readonly { similarity: number; words: readonly string[] }[];
}

/** A translation, and its share of each view's samples. */
export interface WeightedText {
  text: string;
  shares: number[];
}

const ROW_HEAD = 15;
const ROW_CELLS_PER_VIEW = 2;

export class NgramEvidence {
  /** A trie: an n-gram's number is that of the pair (its prefix's number, its last character). */
  readonly ngrams: PairIndex = new PairIndex(4096);
  /** N-gram n has the slots from `offsets[n]` up to `offsets[n + 1]`. */
  readonly offsets: Int32Array;
  /** Text n's slots are `slots[ends[n − 1]]` up to `slots[ends[n]]`. */
  private readonly slots: Int32Array;
  private readonly ends: number[];
  private readonly views: number;
  /** By slot, then view: the share of samples that have it. */
  private readonly posteriors: Float32Array;

  constructor(
    texts: readonly WeightedText[],
    private readonly source: readonly string[],
    private readonly corpus: CorpusEvidence,
  ) {
    const found = new IntList();
    this.ends = texts.map(({ text }) => {
      for (let start = 0; start < text.length; start++) {
        const end = reachOf(text, start);
        for (let at = start, ngram = ROOT; at < end; at++) {
          ngram = this.ngrams.add(ngram, text.charCodeAt(at));
          found.push(ngram);
        }
      }
      return found.length;
    });
    const { ends } = this;
    const { items } = found;
    const counts = new Int32Array(this.ngrams.size);
    const offsets = new Int32Array(counts.length + 1);
    const slots = new Int32Array(found.length);
    for (let index = 0, start = 0; index < ends.length; start = ends[index++]) {
      for (let at = start; at < ends[index]; at++) {
        slots[at] = counts[items[at]]++;
        if (slots[at] === offsets[items[at] + 1]) offsets[items[at] + 1]++;
      }
      for (let at = start; at < ends[index]; at++) counts[items[at]] = 0;
    }
    for (let ngram = 0; ngram < counts.length; ngram++) offsets[ngram + 1] += offsets[ngram];
    for (let at = 0; at < slots.length; at++) slots[at] += offsets[items[at]];
    const views = texts[0].shares.length;
    const posteriors = new Float32Array(views * offsets[counts.length]);
    for (let index = 0, start = 0; index < ends.length; start = ends[index++]) {
      for (const [view, share] of texts[index].shares.entries())
        for (let at = start; share > 0 && at < ends[index]; at++)
          posteriors[views * slots[at] + view] += share;
    }
    [this.offsets, this.slots, this.views, this.posteriors] = [offsets, slots, views, posteriors];
  }

  /** The sum of `values` over the slots of one of the texts. */
  sumFor(index: number, values: Float64Array): number {
    let sum = 0;
    for (let at = this.ends[index - 1] ?? 0; at < this.ends[index]; at++) sum += values[this.slots[at]];
    return sum;
  }

  /** By slot: 1 if `text` has it. */
  slotsOf(text: string): Uint8Array {
    const { ngrams, offsets } = this;
    const counts = new Int32Array(ngrams.size);
    const has = new Uint8Array(offsets[ngrams.size]);
    for (let start = 0; start < text.length; start++) {
      const end = reachOf(text, start);
      for (let at = start, ngram = ROOT; at < end; at++) {
        ngram = ngrams.find(ngram, text.charCodeAt(at));
        if (ngram < 0) break;
        const slot = offsets[ngram] + counts[ngram]++;
        if (slot < offsets[ngram + 1]) has[slot] = 1;
      }
    }
    return has;
  }

  /** The inputs of the regression that says whether the reference has a slot. `row` is filled anew for each. */
  forEachRow(visit: (slot: number, order: number, row: Float64Array) => void): void {
    const { ngrams, offsets, posteriors, views } = this;
    const source = spell(this.source);
    const inSource = this.slotsOf(source);
    const { strongest, neighbours } = this.corpus.cooccurrence.of(this.source, ngrams);
    const matches = this.corpus.matches.map(({ similarity, words }) => ({
      similarity,
      has: this.slotsOf(spell(words)),
    }));
    const closeness = (matches[0]?.similarity ?? 0) ** 3;
    const hashes = new Int32Array(ngrams.size);
    const lengths = new Int32Array(ngrams.size);
    const row = new Float64Array(ROW_HEAD + ROW_CELLS_PER_VIEW * views);
    row[0] = 1;
    row[1] = Math.log(source.length / 100);
    for (let ngram = 0; ngram < ngrams.size; ngram++) {
      const prefix = ngrams.first(ngram);
      hashes[ngram] = hashPair((prefix === ROOT ? 0 : hashes[prefix]) + 1, ngrams.second(ngram));
      lengths[ngram] = prefix === ROOT ? 1 : lengths[prefix] + 1;
      const logCount = logCountAt(this.corpus.ngramCounts, hashes[ngram]);
      for (let slot = offsets[ngram]; slot < offsets[ngram + 1]; slot++) {
        let least = 1;
        for (let view = 0; view < views; view++) {
          const posterior = posteriors[views * slot + view];
          row[ROW_HEAD + 2 * view] = posterior;
          row[ROW_HEAD + 2 * view + 1] = Math.sqrt(Math.sqrt(posterior));
          least = Math.min(least, posterior);
        }
        row[2] = logCount / 4;
        row[3] = Number(slot > offsets[ngram]);
        row[4] = inSource[slot];
        row[5] = inSource[slot] * least;
        row[6] = row[2] * row[ROW_HEAD + 1];
        row[7] = strongest[ngram];
        row[8] = row[2] * strongest[ngram];
        row[9] = Math.sqrt(neighbours[ngram]);
        row[10] = closeness;
        row[11] = closeness * (matches[0]?.has[slot] ?? 0);
        row[12] = row[11] * row[ROW_HEAD + 1];
        row[13] = 0;
        for (let rank = 1; rank < matches.length; rank++)
          row[13] += matches[rank].similarity ** 3 * matches[rank].has[slot];
        row[14] = closeness * row[ROW_HEAD];
        visit(slot, lengths[ngram], row);
      }
    }
  }
}
