import { type ParallelCorpus, sentenceAt, Vocabulary } from "@phrasemill/corpus";
import type { DevPair } from "../../dev-pair.js";
import { SIDES } from "../reasons.js";

export interface Wording {
  /** The plain words of the source and of the target. */
  sides: readonly number[][];
  /** The target's longer words all have capitals, as those of a name or a title do. */
  isTitle: boolean;
}

/** Numbers, addresses, identifiers and placeholders belong to no language. */
const PLAIN_WORD = /^['-]?\p{L}[\p{L}\p{M}'\p{Cf}-]*\.?$/u;
const LONGER_LOWER_CASE_WORD = /^[^\p{Lu}]{4}/u;
const CAPITALISED = /^\p{Lu}\p{Ll}/u;
const NO_WORD = -1;

/** Numbers the plain words of both sides alike, in lower case, so that the sides can be compared. */
export class PlainWords {
  private readonly vocabulary = new Vocabulary();
  private readonly keys: Int32Array[];
  /** By word: it was never seen in lower case, as a name is not. */
  readonly isCapitalised: boolean[] = [];

  constructor(private readonly corpus: ParallelCorpus) {
    this.keys = SIDES.map((side) =>
      Int32Array.from(corpus[`${side}Vocabulary`].words, (word) => this.keyOf(word)),
    );
  }

  get spellings(): readonly string[] {
    return this.vocabulary.words;
  }

  ofPair(pair: number): Wording {
    const wordsOf = (side: number): number[] => {
      const words: number[] = [];
      for (const id of sentenceAt(this.corpus[SIDES[side]], pair))
        if (this.keys[side][id] !== NO_WORD) words.push(this.keys[side][id]);
      return words;
    };
    const { target, targetVocabulary } = this.corpus;
    const isTitle = isTitleCase(sentenceAt(target, pair), (id) => targetVocabulary.words[id]);
    return { sides: [wordsOf(0), wordsOf(1)], isTitle };
  }

  ofDevPair({ source, target }: DevPair): Wording {
    const wordsOf = (words: readonly string[]): number[] =>
      words.map((word) => this.keyOf(word)).filter((key) => key !== NO_WORD);
    return { sides: [wordsOf(source), wordsOf(target)], isTitle: isTitleCase(target, String) };
  }

  private keyOf(word: string): number {
    if (!PLAIN_WORD.test(word)) return NO_WORD;
    const lowerCase = word.toLowerCase();
    const key = this.vocabulary.add(lowerCase);
    this.isCapitalised[key] = (this.isCapitalised[key] ?? true) && lowerCase !== word;
    return key;
  }
}

/** The first word has lost its capital to truecasing, so it does not count. */
function isTitleCase<Word>(words: ArrayLike<Word>, spellingOf: (word: Word) => string): boolean {
  let hasCapital = false;
  for (let at = 1; at < words.length; at++) {
    const spelling = spellingOf(words[at]);
    if (LONGER_LOWER_CASE_WORD.test(spelling) && PLAIN_WORD.test(spelling)) return false;
    hasCapital ||= CAPITALISED.test(spelling);
  }
  return hasCapital;
}
