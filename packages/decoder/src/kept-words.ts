/**
 * Says which source words a translation has lost. No language has a word list: a negation shows in the corpus as a
 * word that nearly always has a counterpart, and so do many terms, which it does no harm to keep as well.
 */
import { type CounterpartModel, counterpartsOf } from "@phrasemill/feature-models";
import { isUnspaced, protectionOf } from "@phrasemill/text";
import type { DerivationPhrase } from "./nbest/derivation.js";
import type { Constraint } from "./translation-options/constraints.js";
import type { WordTranslations } from "./translation-options/word-translations.js";

/** A phrase is an idiom, and may leave a word out, if less than this share of its translations keep it: "there is". */
const LEAST_KEEPING_SHARE = 0.3;
/** For a word that is kept this often, it takes several sightings to prove an idiom. */
const FIRM_COST = -Math.log(1 - 0.85);
const FEWEST_IDIOM_SIGHTINGS = 4;
/** Different words this near each other may share a counterpart, as "ne" and "pas" do. */
const SHARING_DISTANCE = 6;
/** A counterpart of this length also counts inside a longer word, as "Fehler" does in "Syntaxfehler". */
const SHORTEST_PART = 4;

export class KeptWords {
  constructor(
    private readonly model: CounterpartModel,
    private readonly words: WordTranslations,
  ) {}

  /**
   * The positions of the words that nearly always have a counterpart, and here have none. One counterpart serves one
   * word, so a sentence with two negations needs two.
   */
  lost(
    sentence: readonly string[],
    phrases: readonly DerivationPhrase[],
    constraints: readonly Constraint[] = [],
  ): number[] {
    const ids = sentence.map((word) => this.words.sourceVocabulary.idOf(word));
    const lost: number[] = [];
    for (const phrase of phrases) {
      for (let position = phrase.start; position < phrase.end; position++) {
        const id = ids[position];
        if (!(this.model.costs[id] > 0) || this.isKept(id, phrase.ids)) continue;
        // Punctuation carries no meaning of its own, and what is protected is put back later.
        if (!/\p{L}/u.test(sentence[position]) || protectionOf(sentence[position]) !== undefined) continue;
        if (constraints.some(({ start, end }) => start <= position && position < end)) continue;
        const hasSpare = (other: DerivationPhrase): boolean =>
          other.ids.filter((word) => this.standsFor(id, word)).length > this.claims(ids, other, position);
        if (!phrases.some(hasSpare) && !this.isUsuallyLeftOut(id, sentence.slice(phrase.start, phrase.end)))
          lost.push(position);
      }
    }
    return lost.sort((one, other) => one - other);
  }

  /** Whether the source word so seldom lacks a counterpart that no translation may leave it out. */
  mustKeep(word: string): boolean {
    return this.model.costs[this.words.sourceVocabulary.idOf(word)] > 0 && /\p{L}/u.test(word);
  }

  /** Whether one of the `target` ids is a counterpart of the source word. */
  isKept(source: number, target: Iterable<number>): boolean {
    for (const id of target) if (this.standsFor(source, id)) return true;
    return false;
  }

  private standsFor(source: number, target: number): boolean {
    const { sourceVocabulary, targetVocabulary } = this.words;
    const counterparts = counterpartsOf(this.model, source);
    const word = targetVocabulary.words[target] ?? "";
    // A keyword that is sometimes left untranslated, as "never" is, does not count where it mostly is translated.
    if (counterparts.includes(target))
      return word !== sourceVocabulary.words[source] || this.words.isUsuallyCopied(word);
    const lower = word.toLowerCase();
    return counterparts.some((id) => {
      const part = targetVocabulary.words[id];
      const isLongEnough = part.length >= SHORTEST_PART || (part.length > 1 && isUnspaced(part));
      return isLongEnough && part.length < word.length && lower.includes(part.toLowerCase());
    });
  }

  /** How many counterparts of the word at `position` a phrase needs for its own words: one, or none. */
  private claims(ids: readonly number[], phrase: DerivationPhrase, position: number): number {
    const wanted = phrase.ids.filter((word) => this.standsFor(ids[position], word));
    for (let other = phrase.start; other < phrase.end; other++) {
      const mayShare = ids[other] !== ids[position] && Math.abs(other - position) <= SHARING_DISTANCE;
      if (!mayShare && this.isKept(ids[other], wanted)) return 1;
    }
    return 0;
  }

  private isUsuallyLeftOut(source: number, phrase: readonly string[]): boolean {
    const isFirm = this.model.costs[source] >= FIRM_COST;
    if (phrase.length === 1 || (isFirm && !this.model.areLinked)) return false;
    const pairs = this.words.pairsOf(phrase.join(" "));
    const countOf = (some: typeof pairs): number => some.reduce((sum, { count }) => sum + count, 0);
    if (isFirm && countOf(pairs) < FEWEST_IDIOM_SIGHTINGS) return false;
    return (
      countOf(pairs.filter(({ target }) => this.isKept(source, target))) <
      LEAST_KEEPING_SHARE * countOf(pairs)
    );
  }
}
