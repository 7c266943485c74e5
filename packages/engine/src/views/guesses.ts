/**
 * Units below the word can give some translation of any word, and any string as a translation. These rules say which
 * unknown words may be guessed at, and which results may stand.
 */
import {
  type ParallelCorpus,
  type Segmenter,
  sentenceAt,
  UNKNOWN_WORD,
  withoutJoiner,
} from "@phrasemill/corpus/portable";
import { Affixes, type DerivationPhrase, type WordTranslations } from "@phrasemill/decoder";
import { type NameShares, shapeOfWord } from "@phrasemill/feature-models";

/** The bound is low, because a name that is split is lost, while a copied word only stays foreign. */
const MOST_NAME_SHARE = 0.15;
/** The pattern finds the name after a prefix, as in Zulu's "eSoweto" and "u-Anna". */
const NAME_PART = /(?<=\p{Ll}|\p{L}-|^\p{Lu}(?=\p{Lu}\p{Ll}))\p{Lu}.*$/u;

/** A word that only the held-out pairs have is marked by a 1 at its id. In tuning it must count as unknown. */
export type HeldOutWords = Record<"source" | "target", Uint8Array>;

export class Guesses {
  private readonly affixes: Affixes;
  private knownNames: Set<string> | undefined;

  constructor(
    private readonly words: WordTranslations,
    private readonly nameShares: NameShares,
    private readonly isAllowed: boolean,
    private readonly heldOut?: HeldOutWords,
  ) {
    this.affixes = new Affixes(words);
  }

  isUnknown(word: string): boolean {
    const id = this.words.sourceVocabulary.idOf(word);
    return id === UNKNOWN_WORD || this.heldOut?.source[id] === 1;
  }

  /** Allows a guess if a new word that is written and placed like this one is seldom a name. */
  mayGuess(sentence: readonly string[], position: number): boolean {
    const shape = shapeOfWord(sentence, position);
    return this.isAllowed && shape !== undefined && this.nameShares[shape] <= MOST_NAME_SHARE;
  }

  /** Splits a word into units, but keeps whole a name that the corpus never had. */
  split(word: string, segmenter: Pick<Segmenter, "split">): string[] {
    const units = segmenter.split(word);
    const name = this.isUnknown(word) ? NAME_PART.exec(word)?.[0] : undefined;
    if (name === undefined) return units;
    this.knownNames ??= new Set(
      this.words.sourceVocabulary.words
        .filter((known) => !this.isUnknown(known))
        .map((known) => NAME_PART.exec(known)?.[0] ?? known),
    );
    if (this.knownNames.has(name)) return units;
    let letters = 0;
    while (letters < name.length) letters += withoutJoiner(units.pop() as string).length;
    return letters === name.length ? [...units, name] : [word];
  }

  /** Says whether a phrase of a view in units has only real words, and accounts for all of each unknown word. */
  allows(sentence: readonly string[], { start, end, words, ids, links }: DerivationPhrase): boolean {
    const source = sentence.slice(start, end);
    const isCopied = (word: string): boolean =>
      source.some((other) => other === word || NAME_PART.exec(other)?.[0] === word);
    if (
      words.some(
        (word, at) => (ids[at] === UNKNOWN_WORD || this.heldOut?.target[ids[at]] === 1) && !isCopied(word),
      )
    )
      return false;
    return source.every((word, offset) => {
      if (!this.isUnknown(word) || words.includes(word)) return true;
      const own = words.filter((_, to) => links.some((link) => link[0] === start + offset && link[1] === to));
      return own.length > 0 && this.mayGuess(sentence, start + offset) && !this.affixes.dropsPart(word, own);
    });
  }
}

export function heldOutWords(corpus: ParallelCorpus, isHeldOut: Uint8Array): HeldOutWords {
  const [source, target] = (["source", "target"] as const).map((side) => {
    const isOnlyHeldOut = new Uint8Array(corpus[`${side}Vocabulary`].size);
    for (const mark of [1, 0]) {
      for (let pair = 0; pair < isHeldOut.length; pair++)
        if (isHeldOut[pair] === mark)
          for (const word of sentenceAt(corpus[side], pair)) isOnlyHeldOut[word] = mark;
    }
    return isOnlyHeldOut;
  });
  return { source, target };
}
