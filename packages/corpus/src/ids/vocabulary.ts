export const UNKNOWN_WORD = 0;
export const SENTENCE_START = 1;
export const SENTENCE_END = 2;
export const FIRST_WORD = 3;

/**
 * Words and their ids. The three ids below FIRST_WORD belong to no text: a literal `<s>` in a sentence
 * is an ordinary word with an id of its own.
 */
export class Vocabulary {
  /** Spellings by id. */
  readonly words: string[] = ["<unk>", "<s>", "</s>"];
  private readonly indexed = new Map<string, number>();
  /** Words from here on are not in the map yet. Decoding seldom needs the target side's. */
  private firstUnindexed = FIRST_WORD;

  /** Takes the words from FIRST_WORD on. */
  constructor(words: Iterable<string> = []) {
    for (const word of words) this.add(word);
  }

  /** Keeps every id, even where storage has made two spellings alike, as UTF-8 does to lone surrogates. */
  static restore(words: readonly string[]): Vocabulary {
    const vocabulary = new Vocabulary();
    for (const word of words) vocabulary.words.push(word);
    return vocabulary;
  }

  get size(): number {
    return this.words.length;
  }

  add(word: string): number {
    let id = this.ids.get(word);
    if (id === undefined) {
      id = this.words.length;
      // A substring would keep alive the whole block of the file that it was cut from.
      const copy = ` ${word}`.slice(1);
      this.words.push(copy);
    }
    return id;
  }

  /** The word's id, or UNKNOWN_WORD. */
  idOf(word: string): number {
    return this.ids.get(word) ?? UNKNOWN_WORD;
  }

  private get ids(): Map<string, number> {
    const { words, indexed } = this;
    while (this.firstUnindexed < words.length) indexed.set(words[this.firstUnindexed], this.firstUnindexed++);
    return indexed;
  }
}
