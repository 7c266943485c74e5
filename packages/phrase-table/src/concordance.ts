import { type Sentences, sentenceCount } from "@phrasemill/corpus";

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

  /** The token positions at which the phrase starts, last first, and no more than `most`. */
  find(phrase: ArrayLike<number>, most: number = Infinity): number[] {
    const { tokens } = this.text;
    const { sentenceOf } = this;
    let rarest = 0;
    for (let offset = 1; offset < phrase.length; offset++) {
      if (this.frequency(phrase[offset]) < this.frequency(phrase[rarest])) rarest = offset;
    }
    const found: number[] = [];
    const first = this.starts[phrase[rarest]];
    const end = first + this.frequency(phrase[rarest]);
    for (let item = first; item < end && found.length < most; item++) {
      const start = this.positions[item] - rarest;
      if (start < 0 || start + phrase.length > tokens.length) continue;
      let matched = 0;
      while (matched < phrase.length && tokens[start + matched] === phrase[matched]) matched++;
      if (matched === phrase.length && sentenceOf[start] === sentenceOf[start + matched - 1])
        found.push(start);
    }
    return found;
  }

  count(phrase: ArrayLike<number>): number {
    return phrase.length === 1 ? this.frequency(phrase[0]) : this.find(phrase).length;
  }

  private frequency(word: number): number {
    return word + 1 < this.starts.length ? this.starts[word + 1] - this.starts[word] : 0;
  }
}
