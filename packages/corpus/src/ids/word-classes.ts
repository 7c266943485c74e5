/**
 * Word classes by the exchange algorithm (Kneser and Ney 1993; Och 1999): each word in turn moves to the
 * class that most raises the likelihood of a class bigram model,
 *
 *   Σ N(c, c′) ln N(c, c′) − 2 Σ N(c) ln N(c).
 */
import { IntList, PairIndex, sharedArray } from "@phrasemill/runtime/portable";
import { wordCounts as countWords, type Sentences, sentenceCount } from "./sentences.js";
import { SENTENCE_START } from "./vocabulary.js";

const MOST_PASSES = 8;
/** Passes stop once the words that move make up less than this share of the text. */
const SETTLED_SHARE = 0.005;

/** Each word's class, from 0 to `classCount` − 1, in shared memory. Words that the text lacks get class 0. */
export function induceWordClasses(text: Sentences, vocabularySize: number, classCount: number): Int32Array {
  fillXLogX();
  const exchange = new Exchange(text, vocabularySize, classCount);
  for (let pass = 0; pass < MOST_PASSES; pass++) {
    if (exchange.pass() <= SETTLED_SHARE * text.tokens.length) break;
  }
  exchange.classes[SENTENCE_START] = 0;
  return exchange.classes;
}

/** Filled at the first use, since every command loads this file. */
const X_LOG_X = new Float64Array(1 << 16);

function fillXLogX(): void {
  if (X_LOG_X[2] > 0) return;
  for (let count = 2; count < X_LOG_X.length; count++) X_LOG_X[count] = count * Math.log(count);
}

function xLogX(count: number): number {
  return count < X_LOG_X.length ? X_LOG_X[count] : count * Math.log(count);
}

/** The words seen on one side of each word, and for the word in hand their counts by class. */
class Neighbours {
  readonly byClass: Int32Array;
  readonly classesSeen = new IntList();
  private readonly starts: Int32Array;
  private readonly words: Int32Array;
  private readonly counts: Int32Array;

  constructor(
    bigrams: PairIndex,
    counts: IntList,
    following: boolean,
    vocabularySize: number,
    width: number,
  ) {
    const own = (bigram: number): number => (following ? bigrams.first(bigram) : bigrams.second(bigram));
    this.byClass = new Int32Array(width);
    this.starts = new Int32Array(vocabularySize + 2);
    this.words = new Int32Array(bigrams.size);
    this.counts = new Int32Array(bigrams.size);
    for (let bigram = 0; bigram < bigrams.size; bigram++) this.starts[own(bigram) + 2]++;
    for (let word = 2; word < this.starts.length; word++) this.starts[word] += this.starts[word - 1];
    for (let bigram = 0; bigram < bigrams.size; bigram++) {
      const at = this.starts[own(bigram) + 1]++;
      this.words[at] = following ? bigrams.second(bigram) : bigrams.first(bigram);
      this.counts[at] = counts.items[bigram];
    }
  }

  /** Gathers the neighbours of `word` other than itself, and returns how often it neighbours itself. */
  gather(word: number, classes: Int32Array): number {
    const { byClass, classesSeen } = this;
    while (classesSeen.length > 0) byClass[classesSeen.items[--classesSeen.length]] = 0;
    let repeats = 0;
    for (let at = this.starts[word]; at < this.starts[word + 1]; at++) {
      if (this.words[at] === word) {
        repeats = this.counts[at];
        continue;
      }
      const wordClass = classes[this.words[at]];
      if (byClass[wordClass] === 0) classesSeen.push(wordClass);
      byClass[wordClass] += this.counts[at];
    }
    return repeats;
  }
}

/** Each N(c, c′), and its term of the likelihood, which is read far more often than it changes. */
interface ClassBigrams {
  counts: Int32Array;
  terms: Float64Array;
}

function noBigrams(width: number): ClassBigrams {
  return { counts: new Int32Array(width * width), terms: new Float64Array(width * width) };
}

class Exchange {
  readonly classes: Int32Array;
  /** The classes, and one more that holds the sentence boundary alone. */
  private readonly width: number;
  private readonly wordCounts: Int32Array;
  private readonly commonestFirst: Int32Array;
  private readonly before: Neighbours;
  private readonly after: Neighbours;
  private readonly classCounts: Int32Array;
  /** N(c, c′) by rows and again by columns, so that both scans run through memory in order. */
  private readonly byFirst: ClassBigrams;
  private readonly bySecond: ClassBigrams;
  private readonly gains: Float64Array;

  constructor(
    text: Sentences,
    vocabularySize: number,
    private readonly classCount: number,
  ) {
    const width = classCount + 1;
    const wordCounts = countWords(text, vocabularySize);
    this.width = width;
    this.wordCounts = wordCounts;
    this.commonestFirst = Int32Array.from(wordCounts.keys())
      .filter((word) => wordCounts[word] > 0)
      .sort((first, second) => wordCounts[second] - wordCounts[first] || first - second);
    this.classes = sharedArray(Int32Array, vocabularySize);
    this.classes[SENTENCE_START] = classCount;
    this.classCounts = new Int32Array(width);
    // The commonest words start in classes of their own, and all others in the last.
    for (const [rank, word] of this.commonestFirst.entries()) {
      this.classes[word] = Math.min(rank, classCount - 1);
      this.classCounts[this.classes[word]] += wordCounts[word];
    }

    const { bigrams, counts } = countBigrams(text);
    this.before = new Neighbours(bigrams, counts, false, vocabularySize, width);
    this.after = new Neighbours(bigrams, counts, true, vocabularySize, width);
    this.byFirst = noBigrams(width);
    this.bySecond = noBigrams(width);
    this.gains = new Float64Array(classCount);
    for (let bigram = 0; bigram < bigrams.size; bigram++) {
      this.addBigram(
        this.classes[bigrams.first(bigram)],
        this.classes[bigrams.second(bigram)],
        counts.items[bigram],
      );
    }
  }

  /** Offers every word a move, and returns the number of tokens whose word took one. */
  pass(): number {
    let moved = 0;
    for (const word of this.commonestFirst) {
      this.before.gather(word, this.classes);
      const repeats = this.after.gather(word, this.classes);
      const oldClass = this.classes[word];
      this.shift(word, repeats, -1);
      this.classes[word] = this.bestClass(word, repeats);
      this.shift(word, repeats, 1);
      if (this.classes[word] !== oldClass) moved += this.wordCounts[word];
    }
    return moved;
  }

  private bestClass(word: number, repeats: number): number {
    const { gains, before, after, width } = this;
    for (let candidate = 0; candidate < gains.length; candidate++) {
      const size = this.classCounts[candidate];
      gains[candidate] = 2 * (xLogX(size) - xLogX(size + this.wordCounts[word]));
      // The two scans below each add to the diagonal cell as if the other did not.
      const cell = this.byFirst.counts[candidate * width + candidate];
      const left = before.byClass[candidate];
      const right = after.byClass[candidate];
      if (repeats > 0 || (left > 0 && right > 0)) {
        gains[candidate] +=
          xLogX(cell + left + right + repeats) - xLogX(cell + left) - xLogX(cell + right) + xLogX(cell);
      }
    }
    this.addGains(before, this.byFirst);
    this.addGains(after, this.bySecond);
    let best = this.classes[word];
    for (let candidate = 0; candidate < gains.length; candidate++) {
      if (gains[candidate] > gains[best] + 1e-9) best = candidate;
    }
    return best;
  }

  private addGains({ classesSeen, byClass }: Neighbours, { counts, terms }: ClassBigrams): void {
    const { gains, classCount } = this;
    for (let seen = 0; seen < classesSeen.length; seen++) {
      const row = classesSeen.items[seen] * this.width;
      const count = byClass[classesSeen.items[seen]];
      for (let candidate = 0; candidate < classCount; candidate++)
        gains[candidate] += xLogX(counts[row + candidate] + count) - terms[row + candidate];
    }
  }

  /** Adds the word's counts to its class, or with `sign` −1 takes them away. */
  private shift(word: number, repeats: number, sign: number): void {
    const { before, after } = this;
    const own = this.classes[word];
    this.classCounts[own] += sign * this.wordCounts[word];
    this.addBigram(own, own, sign * repeats);
    for (let seen = 0; seen < before.classesSeen.length; seen++) {
      const other = before.classesSeen.items[seen];
      this.addBigram(other, own, sign * before.byClass[other]);
    }
    for (let seen = 0; seen < after.classesSeen.length; seen++) {
      const other = after.classesSeen.items[seen];
      this.addBigram(own, other, sign * after.byClass[other]);
    }
  }

  private addBigram(first: number, second: number, count: number): void {
    const { byFirst, bySecond, width } = this;
    const cell = first * width + second;
    const mirrored = second * width + first;
    byFirst.counts[cell] = bySecond.counts[mirrored] = byFirst.counts[cell] + count;
    byFirst.terms[cell] = bySecond.terms[mirrored] = xLogX(byFirst.counts[cell]);
  }
}

/** SENTENCE_START stands for the boundary at both ends. */
function countBigrams(text: Sentences): { bigrams: PairIndex; counts: IntList } {
  const bigrams = new PairIndex();
  const counts = new IntList();
  for (let sentence = 0; sentence < sentenceCount(text); sentence++) {
    const end = text.offsets[sentence + 1];
    for (let at = text.offsets[sentence], previous = SENTENCE_START; at <= end; at++) {
      const word = at < end ? text.tokens[at] : SENTENCE_START;
      const bigram = bigrams.add(previous, word);
      if (bigram === counts.length) counts.push(0);
      counts.items[bigram]++;
      previous = word;
    }
  }
  return { bigrams, counts };
}
