/** Translations are compared by word n-grams of up to so many words. */
import { SENTENCE_END, SENTENCE_START, UNKNOWN_WORD, type Vocabulary } from "@phrasemill/corpus/portable";

export const ORDERS = 3;
/** The root of a trie is the empty n-gram. */
export const ROOT = -1;

/** Gives the words of one sentence's translations their ids. Those that the model lacks follow the vocabulary's. */
export class WordIds {
  private readonly newWords: string[] = [];

  constructor(private readonly vocabulary: Vocabulary) {}

  of(word: string): number {
    const id = this.vocabulary.idOf(word);
    if (id !== UNKNOWN_WORD) return id;
    const place = this.newWords.indexOf(word);
    return this.vocabulary.size + (place < 0 ? this.newWords.push(word) - 1 : place);
  }

  isNew(id: number): boolean {
    return id >= this.vocabulary.size;
  }

  spelling(id: number): string {
    return this.vocabulary.words[id] ?? this.newWords[id - this.vocabulary.size];
  }
}

/** The sentence's ends count as words, so that n-grams also judge how it opens and closes. */
export function withEnds(words: Iterable<number>): number[] {
  return [SENTENCE_START, ...words, SENTENCE_END];
}

/**
 * Walks through a text's n-grams. `step` gives an n-gram's number from that of its prefix and its last word, or a
 * negative number to leave out that n-gram and all that go on from it.
 */
export function forEachNgram(text: ArrayLike<number>, step: (prefix: number, word: number) => number): void {
  for (let start = 0; start < text.length; start++) {
    const end = Math.min(text.length, start + ORDERS);
    for (let at = start, ngram = ROOT; at < end; at++) {
      ngram = step(ngram, text[at]);
      if (ngram < 0) break;
    }
  }
}
