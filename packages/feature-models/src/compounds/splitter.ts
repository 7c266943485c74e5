/** Cuts a target word into two that the corpus has on their own. */
import { type Sentences, type Vocabulary, wordCounts } from "@phrasemill/corpus/portable";

/** `form` is the first part as it stands in the compound, and the other two are written as on their own. */
export interface Split {
  first: string;
  second: string;
  form: string;
  hasHyphen: boolean;
}

/** A shorter beginning is rather a prefix. */
const SHORTEST_FIRST = 4;
const SHORTEST_SECOND = 3;
const LONGEST_LINKER = 2;
const LONGEST_WORD = 60;

export class Splitter {
  /** By a word in lower case: its commonest spelling and the count of that. */
  private readonly known = new Map<string, { word: string; count: number }>();
  private readonly splits = new Map<string, Split | undefined>();

  constructor(text: Sentences, vocabulary: Vocabulary) {
    for (const [id, count] of wordCounts(text, vocabulary.size).entries()) {
      const word = vocabulary.words[id];
      if (count > (this.known.get(word.toLowerCase())?.count ?? 0))
        this.known.set(word.toLowerCase(), { word, count });
    }
  }

  /** Of several hyphens, one beside a part that is copied from the source goes before the last. */
  split(word: string, sourceFirst?: string, sourceSecond?: string): Split | undefined {
    const hyphens = Array.from(word.matchAll(/(?<=.)-(?=.)/g), ({ index }) => index);
    if (hyphens.length === 0) {
      if (!this.splits.has(word))
        this.splits.set(word, word.length > LONGEST_WORD ? undefined : this.closed(word));
      return this.splits.get(word);
    }
    const cut =
      hyphens.find(
        (at) => sourceFirst && word.slice(0, at).toLowerCase().endsWith(sourceFirst.toLowerCase()),
      ) ??
      hyphens.find(
        (at) =>
          sourceSecond &&
          word
            .slice(at + 1)
            .toLowerCase()
            .startsWith(sourceSecond.toLowerCase()),
      ) ??
      hyphens[hyphens.length - 1];
    const form = word.slice(0, cut);
    return { first: form, second: word.slice(cut + 1), form, hasHyphen: true };
  }

  /** The words with each one that the corpus lacks cut into its parts, as a decoder would have to write it. */
  inKnownParts(words: readonly string[]): string[] {
    return words.flatMap((word) => {
      const split = this.known.has(word.toLowerCase()) ? undefined : this.split(word);
      return split === undefined ? word : this.inKnownParts([split.first, split.second]);
    });
  }

  /** The split whose parts' counts are highest (Koehn and Knight 2003). */
  private closed(word: string): Split | undefined {
    let [best, bestScore]: [Split | undefined, number] = [undefined, -Infinity];
    const lower = word.toLowerCase();
    for (let cut = SHORTEST_FIRST; cut <= word.length - SHORTEST_SECOND; cut++) {
      const second = this.known.get(lower.slice(cut));
      for (
        let linker = 0;
        second !== undefined && linker <= Math.min(LONGEST_LINKER, cut - SHORTEST_FIRST);
        linker++
      ) {
        const first = this.known.get(lower.slice(0, cut - linker));
        if (first === undefined) continue;
        // Short parts and long linkers match by chance.
        const score =
          Math.log(first.count * second.count) +
          3 * Math.log((cut - linker) * (word.length - cut)) -
          2 * linker;
        if (score <= bestScore) continue;
        [best, bestScore] = [
          { first: first.word, second: second.word, form: word.slice(0, cut), hasHyphen: false },
          score,
        ];
      }
    }
    return best;
  }
}
