import { SENTENCE_END, SENTENCE_START, type Sentences, sentenceCount } from "@phrasemill/corpus/portable";
import { IntList, PairIndex } from "@phrasemill/runtime/portable";
import { ORDERS, ROOT } from "./ngrams.js";

const END_OF_LIST = -1;
/** Most words of a text are in no n-gram of the trie, and a filter of so many cells turns them away at once. */
const FILTER_CELLS = 1 << 14;

/** Finds which n-grams of a trie the sentences of a text have. Each sentence is read when it is first asked for. */
export class FoundNgrams {
  /** A sentence's list has each of its n-grams once, and then a negative number. */
  readonly lists: IntList = new IntList();
  private readonly listStarts: Int32Array;
  private readonly filter = new Uint8Array(FILTER_CELLS);
  private ngrams = new PairIndex();
  private lastSeen = new Int32Array(0);

  constructor(private readonly text: Sentences) {
    this.listStarts = new Int32Array(sentenceCount(text));
  }

  begin(ngrams: PairIndex): void {
    this.ngrams = ngrams;
    this.lastSeen = new Int32Array(ngrams.size).fill(-1);
    this.listStarts.fill(-1);
    this.lists.length = 0;
    this.filter.fill(0);
    for (let ngram = 0; ngram < ngrams.size; ngram++) this.filter[ngrams.second(ngram) % FILTER_CELLS] = 1;
  }

  /** Returns the place of a sentence's list. `lists.items` may be a new array afterwards. */
  listOf(sentence: number): number {
    if (this.listStarts[sentence] < 0) this.read(sentence);
    return this.listStarts[sentence];
  }

  private read(sentence: number): void {
    const { lists, ngrams, lastSeen, filter } = this;
    const { tokens, offsets } = this.text;
    const first = offsets[sentence];
    const end = offsets[sentence + 1];
    this.listStarts[sentence] = lists.length;
    for (let start = first - 1; start <= end; start++) {
      for (let at = start, ngram = ROOT; at <= end && at < start + ORDERS; at++) {
        const word = at < first ? SENTENCE_START : at < end ? tokens[at] : SENTENCE_END;
        ngram = filter[word % FILTER_CELLS] === 0 ? -1 : ngrams.find(ngram, word);
        if (ngram < 0) break;
        if (lastSeen[ngram] !== sentence) lists.push(ngram);
        lastSeen[ngram] = sentence;
      }
    }
    lists.push(END_OF_LIST);
  }
}
