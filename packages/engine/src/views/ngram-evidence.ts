/**
 * Gathers what speaks for each n-gram of a sentence's translations. A slot stands for one n-gram's first, second…
 * occurrence, since a reference matches each of them only once.
 */
import { SENTENCE_END } from "@phrasemill/corpus/portable";
import { IntList, PairIndex } from "@phrasemill/runtime/portable";
import type { Cooccurrence } from "./cooccurrence.js";
import { ORDERS, ROOT, type WordIds, withEnds } from "./ngrams.js";

/** The training text gives its own evidence for n-grams, beside that of the views. */
export interface CorpusEvidence {
  cooccurrence: Pick<Cooccurrence, "of">;
  /** The sentence's fuzzy matches are sorted, best first. */
  matches: readonly { similarity: number; target: ArrayLike<number> }[];
}

/** A weighted text is a translation with its two end marks, and its share of each view's samples. */
export interface WeightedText {
  text: readonly number[];
  shares: number[];
}

/** These inputs do not depend on the number of views. They are in the order of a row. */
const COMMON_INPUTS = [
  "bias",
  "source-length",
  "count",
  "repeated",
  "in-source",
  "in-source-and-all-views",
  "count-and-words-view",
  "association",
  "count-and-association",
  "neighbours",
  "closeness",
  "in-best-match",
  "in-best-match-and-words-view",
  "in-other-matches",
  "closeness-and-words-view",
  "new-word",
  "length",
] as const;

/** Returns the names of the regression's inputs, in the order of a row. View 0 is that in words. */
export function ngramInputs(views: number): string[] {
  const byView = Array.from({ length: views }, (_, view) => [
    `view-${view}-share`,
    `view-${view}-root-share`,
  ]);
  return [...COMMON_INPUTS, ...byView.flat()];
}

export class NgramEvidence {
  /** The n-grams form a trie: an n-gram's number is that of the pair (its prefix's number, its last word). */
  private readonly ngrams = new PairIndex(512);
  /** N-gram n has the slots from `offsets[n]` up to `offsets[n + 1]`. */
  private readonly offsets: Int32Array;
  /** Each n-gram has here its occurrences so far in the text that is being walked through. */
  private readonly seen: Int32Array;
  private readonly views: number;
  /** `walk` leaves here the n-grams of a text, and the slots that they fill. */
  private readonly found = new IntList();
  private readonly slots = new IntList();
  /** At slot × views + view stands the share of that view's samples that have the slot. */
  private readonly posteriors: Float32Array;

  constructor(
    texts: readonly WeightedText[],
    private readonly source: readonly string[],
    private readonly ids: WordIds,
    private readonly corpus: CorpusEvidence,
  ) {
    const { ngrams, found } = this;
    const ends = texts.map(({ text }) => {
      for (let start = 0; start < text.length; start++) {
        for (let at = start, ngram = ROOT; at < text.length && at < start + ORDERS; at++) {
          ngram = ngrams.add(ngram, text[at]);
          found.push(ngram);
        }
      }
      return found.length;
    });
    const seen = new Int32Array(ngrams.size);
    const offsets = new Int32Array(ngrams.size + 1);
    const forEachOccurrence = (visit: (text: number, ngram: number, earlier: number) => void): void => {
      for (let text = 0, start = 0; text < ends.length; start = ends[text++]) {
        for (let at = start; at < ends[text]; at++) visit(text, found.items[at], seen[found.items[at]]++);
        for (let at = start; at < ends[text]; at++) seen[found.items[at]] = 0;
      }
    };
    forEachOccurrence((_, ngram, earlier) => {
      offsets[ngram + 1] = Math.max(offsets[ngram + 1], earlier + 1);
    });
    for (let ngram = 0; ngram < ngrams.size; ngram++) offsets[ngram + 1] += offsets[ngram];
    const views = texts[0].shares.length;
    const posteriors = new Float32Array(views * offsets[ngrams.size]);
    forEachOccurrence((text, ngram, earlier) => {
      for (let view = 0; view < views; view++)
        posteriors[views * (offsets[ngram] + earlier) + view] += texts[text].shares[view];
    });
    this.offsets = offsets;
    this.seen = seen;
    this.views = views;
    this.posteriors = posteriors;
  }

  get slotCount(): number {
    return this.offsets[this.ngrams.size];
  }

  /** Sums `values` over the slots that a text has. */
  sumFor(text: readonly number[], values: Float64Array): number {
    const { items, length } = this.walk(text);
    let sum = 0;
    for (let at = 0; at < length; at++) sum += values[items[at]];
    return sum;
  }

  /** Returns a 1 for each slot that the sentence of these words has, and a 0 for the others. */
  slotsOf(words: readonly string[]): Uint8Array {
    return this.slotsOfIds(words.map((word) => this.ids.of(word)));
  }

  /**
   * Gives the inputs of the regression that says whether the reference has a slot, and the letters of the slot's
   * words. `row` is filled anew for each.
   */
  forEachRow(visit: (slot: number, order: number, row: Float64Array, letters: number) => void): void {
    const { ngrams, offsets, posteriors, views, ids } = this;
    const inSource = this.slotsOf(this.source);
    const { counts, strongest, neighbours } = this.corpus.cooccurrence.of(this.source, ngrams);
    const matches = this.corpus.matches.map(({ similarity, target }) => ({
      weight: similarity ** 3,
      has: this.slotsOfIds(Array.from(target)),
    }));
    const closeness = matches[0]?.weight ?? 0;
    const sourceLength = Math.log(this.source.join(" ").length / 100);
    const [orders, letters, newWords] = [0, 0, 0].map(() => new Int32Array(ngrams.size));
    const row = new Float64Array(COMMON_INPUTS.length + 2 * views);
    for (let ngram = 0; ngram < ngrams.size; ngram++) {
      const prefix = ngrams.first(ngram);
      const word = ngrams.second(ngram);
      const isWord = prefix === ROOT;
      orders[ngram] = (isWord ? 0 : orders[prefix]) + 1;
      letters[ngram] =
        (isWord ? 0 : letters[prefix]) + (word <= SENTENCE_END ? 0 : ids.spelling(word).length);
      newWords[ngram] = (isWord ? 0 : newWords[prefix]) | Number(ids.isNew(word));
      if (isWord && word <= SENTENCE_END) continue;
      const count = Math.log2(1 + counts[ngram]) / 4;
      for (let slot = offsets[ngram]; slot < offsets[ngram + 1]; slot++) {
        let least = 1;
        for (let view = 0; view < views; view++) {
          const posterior = posteriors[views * slot + view];
          row[COMMON_INPUTS.length + 2 * view] = posterior;
          row[COMMON_INPUTS.length + 2 * view + 1] = Math.sqrt(Math.sqrt(posterior));
          least = Math.min(least, posterior);
        }
        const share = row[COMMON_INPUTS.length];
        const rootShare = row[COMMON_INPUTS.length + 1];
        const inBestMatch = closeness * (matches[0]?.has[slot] ?? 0);
        let inOtherMatches = 0;
        for (let rank = 1; rank < matches.length; rank++)
          inOtherMatches += matches[rank].weight * matches[rank].has[slot];
        row.set([
          1,
          sourceLength,
          count,
          Number(slot > offsets[ngram]),
          inSource[slot],
          inSource[slot] * least,
          count * rootShare,
          strongest[ngram],
          count * strongest[ngram],
          Math.sqrt(neighbours[ngram]),
          closeness,
          inBestMatch,
          inBestMatch * rootShare,
          inOtherMatches,
          closeness * share,
          newWords[ngram],
          Math.log(1 + letters[ngram] / orders[ngram]),
        ]);
        visit(slot, orders[ngram], row, letters[ngram]);
      }
    }
  }

  private slotsOfIds(words: readonly number[]): Uint8Array {
    const has = new Uint8Array(this.slotCount);
    for (const slot of this.walk(withEnds(words)).view()) has[slot] = 1;
    return has;
  }

  /** Lists the slots that a text has. The list lasts until the next call. */
  private walk(text: readonly number[]): IntList {
    const { ngrams, offsets, seen, found, slots } = this;
    found.length = slots.length = 0;
    for (let start = 0; start < text.length; start++) {
      for (let at = start, ngram = ROOT; at < text.length && at < start + ORDERS; at++) {
        ngram = ngrams.find(ngram, text[at]);
        if (ngram < 0) break;
        const slot = offsets[ngram] + seen[ngram]++;
        if (slot < offsets[ngram + 1]) slots.push(slot);
        found.push(ngram);
      }
    }
    for (let at = 0; at < found.length; at++) seen[found.items[at]] = 0;
    return slots;
  }
}
