import { type Sentences, sentenceCount } from "@phrasemill/corpus/portable";

const MAX_SAMPLE = 1000;

/** Finds where a phrase occurs in a text. */
export class Concordance {
  /** The token positions of word w, last first, are `positions[starts[w]]` up to `positions[starts[w + 1]]`. */
  private readonly starts: Int32Array;
  private readonly positions: Int32Array;
  /** The sentence of each token. */
  readonly sentenceOf: Int32Array;

  constructor(private readonly text: Sentences) {
    const { tokens, offsets } = text;
    let words = 0;
    for (let at = 0; at < tokens.length; at++) words = Math.max(words, tokens[at] + 1);
    const starts = new Int32Array(words + 1);
    for (let at = 0; at < tokens.length; at++) starts[tokens[at]]++;
    for (let word = 1; word <= words; word++) starts[word] += starts[word - 1];
    this.starts = starts;
    this.positions = new Int32Array(tokens.length);
    for (let at = 0; at < tokens.length; at++) this.positions[--starts[tokens[at]]] = at;
    this.sentenceOf = new Int32Array(tokens.length);
    for (let sentence = 0; sentence < sentenceCount(text); sentence++) {
      this.sentenceOf.fill(sentence, offsets[sentence], offsets[sentence + 1]);
    }
  }

  /** The token positions at which the phrase starts, last first, and no more than `limit`. */
  find(phrase: Int32Array, limit: number): number[] {
    return this.search(phrase, this.rarestOffset(phrase), 1, limit);
  }

  /** How often the phrase occurs. Where all its words are common, a sample gives an estimate. */
  count(phrase: Int32Array): number {
    if (phrase.length === 1) return this.frequency(phrase[0]);
    const rarest = this.rarestOffset(phrase);
    const stride = Math.max(1, Math.ceil(this.frequency(phrase[rarest]) / MAX_SAMPLE));
    return stride * this.search(phrase, rarest, stride, Infinity).length;
  }

  /** Tries every `stride`th occurrence of the phrase's word at `offset`. */
  private search(phrase: Int32Array, offset: number, stride: number, limit: number): number[] {
    const { tokens } = this.text;
    const { positions, sentenceOf } = this;
    const found: number[] = [];
    const frequency = this.frequency(phrase[offset]);
    const first = frequency === 0 ? 0 : this.starts[phrase[offset]];
    for (let item = first; item < first + frequency && found.length < limit; item += stride) {
      const start = positions[item] - offset;
      if (start < 0 || start + phrase.length > tokens.length) continue;
      let matched = 0;
      while (matched < phrase.length && tokens[start + matched] === phrase[matched]) matched++;
      if (matched === phrase.length && sentenceOf[start] === sentenceOf[start + matched - 1])
        found.push(start);
    }
    return found;
  }

  private rarestOffset(phrase: Int32Array): number {
    let rarest = 0;
    for (let offset = 1; offset < phrase.length; offset++) {
      if (this.frequency(phrase[offset]) < this.frequency(phrase[rarest])) rarest = offset;
    }
    return rarest;
  }

  private frequency(word: number): number {
    return word + 1 < this.starts.length ? this.starts[word + 1] - this.starts[word] : 0;
  }
}
