import { IntList } from "@phrasemill/runtime/portable";
import { plainForm, termOf, wordsOf } from "./terms.js";

/** A sentence with its place in its document's structure. */
export interface Segment {
  text: string;
  /** Only the first sentence of a paragraph, heading or cue has this: the markup before it, which may be empty. */
  opening?: string;
}

/** A distinct word of a side. */
export interface Word {
  plain: string;
  term: number;
  frequency: number;
}

/** The rest of a longer sentence counts by its length alone. */
const MOST_TOKENS = 200;

/** All the sentences of one language, document after document. */
export class Side {
  readonly size: number;
  /** The terms of sentence n are `tokens[offsets[n]]` up to `tokens[offsets[n + 1]]`. */
  readonly tokens: Int32Array;
  readonly offsets: Int32Array;
  /** The characters before each sentence, and after the last. */
  readonly characters: Float64Array;
  /** By term. */
  readonly frequencies: Int32Array;
  /** The sentences that have term n are `postings[postingOffsets[n]]` up to `postings[postingOffsets[n + 1]]`, once for each time. */
  readonly postings: Int32Array;
  readonly postingOffsets: Int32Array;
  readonly words: Word[] = [];
  private readonly byWriting = new Map<string, Word>();
  private readonly terms = new Map<string, number>();

  constructor(readonly segments: readonly Segment[]) {
    this.size = segments.length;
    this.offsets = new Int32Array(this.size + 1);
    this.characters = new Float64Array(this.size + 1);
    const tokens = new IntList();
    for (const [index, { text }] of segments.entries()) {
      const words = wordsOf(text);
      let length = 0;
      for (let position = 0; position < words.length; position++) {
        const written = words[position];
        length += written.length;
        if (position >= MOST_TOKENS) continue;
        const word = this.byWriting.get(written) ?? this.addWord(written);
        word.frequency++;
        tokens.push(word.term);
      }
      this.offsets[index + 1] = tokens.length;
      this.characters[index + 1] = this.characters[index] + length;
    }
    this.tokens = tokens.view();
    this.frequencies = new Int32Array(this.terms.size);
    for (const { term, frequency } of this.words) this.frequencies[term] += frequency;
    this.postingOffsets = runningTotals(this.frequencies);
    this.postings = new Int32Array(tokens.length);
    const next = this.postingOffsets.slice();
    for (let sentence = 0; sentence < this.size; sentence++)
      for (let at = this.offsets[sentence]; at < this.offsets[sentence + 1]; at++)
        this.postings[next[this.tokens[at]]++] = sentence;
  }

  get termCount(): number {
    return this.terms.size;
  }

  /** The terms of a text. One that no sentence has is undefined. */
  termsOf(text: string): (number | undefined)[] {
    return wordsOf(text).map((word) => this.terms.get(termOf(plainForm(word))));
  }

  lengthOf(start: number, end: number): number {
    return this.characters[end] - this.characters[start];
  }

  private addWord(written: string): Word {
    const plain = plainForm(written);
    const term = this.terms.get(termOf(plain)) ?? this.terms.size;
    this.terms.set(termOf(plain), term);
    const word = { plain, term, frequency: 0 };
    this.words.push(word);
    this.byWriting.set(written, word);
    return word;
  }
}

/** Where each of several lists starts, if they have these sizes and follow each other. The last number is their end. */
export function runningTotals(sizes: Int32Array): Int32Array {
  const totals = new Int32Array(sizes.length + 1);
  for (let index = 0; index < sizes.length; index++) totals[index + 1] = totals[index] + sizes[index];
  return totals;
}
