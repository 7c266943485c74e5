/** Tells a text that was left untranslated from one that is rightly the same, by how often its words stay elsewhere. */
import { PairIndex } from "@phrasemill/runtime";
import type { PlainWords, Wording } from "./plain-words.js";

/** A pair is a copy if so many of each side's words are on the other side too. */
const LEAST_SHARED = 0.85;
/** One word says no more than this, in nats, so a copy needs two words that are always translated, or more. */
const MOST_EVIDENCE = 3.5;
const LEAST_EVIDENCE = 6.5;
/** Names such as File Transfer Protocol are made of ordinary words. */
const LEAST_FOR_TITLES = 18;
/** So many of a copy's words must be such words. A text that two close languages share has fewer. */
const LEAST_TRANSLATED = 0.3;
/** A rare word's own record is smoothed towards that of all rare words, with this weight. */
const PRIOR_SIGHTINGS = 0.5;

export function isCopy({ sides: [source, target] }: Wording): boolean {
  const isWithin = (words: number[], others: number[]): boolean => {
    let allowed = (1 - LEAST_SHARED) * words.length;
    return words.every((word) => others.includes(word) || --allowed >= 0);
  };
  return source.length > 0 && target.length > 0 && isWithin(source, target) && isWithin(target, source);
}

export class KeptWords {
  /** By word: how often a translated pair has it on one side, and how often the other side has it too. */
  private readonly seen: Int32Array;
  private readonly kept: Int32Array;
  /** These neighbours have stayed together, as those of a name or a title do. */
  private readonly keptTogether = new PairIndex();
  /** The shares of rare words that stay: of those in lower case, and of the capitalised. */
  private readonly priors: number[];

  /** `translations` holds no copies. */
  constructor(
    private readonly words: PlainWords,
    translations: Iterable<Wording>,
  ) {
    this.seen = new Int32Array(words.spellings.length);
    this.kept = new Int32Array(words.spellings.length);
    for (const {
      sides: [source, target],
    } of translations) {
      this.count(source, target);
      this.count(target, source);
    }
    this.priors = [false, true].map((isCapitalised) => {
      let [rare, stayed] = [2, 0.5];
      for (const [word, seen] of this.seen.entries()) {
        if (seen === 0 || seen - this.kept[word] / 2 > 1 || words.isCapitalised[word] !== isCapitalised)
          continue;
        rare += seen;
        stayed += this.kept[word];
      }
      return stayed / rare;
    });
  }

  /** Says whether a translator would have changed the words of a copy. */
  isUntranslated({ sides: [source, target], isTitle }: Wording): boolean {
    const text = source.filter((word) => target.includes(word));
    let [evidence, translated] = [0, 0];
    for (const [at, word] of text.entries()) {
      if (
        text.indexOf(word) < at ||
        this.isKeptWith(text[at - 1], word) ||
        this.isKeptWith(word, text[at + 1])
      )
        continue;
      const prior = this.priors[Number(this.words.isCapitalised[word])];
      const stays =
        ((this.kept[word] ?? 0) + PRIOR_SIGHTINGS * prior) / ((this.seen[word] ?? 0) + PRIOR_SIGHTINGS);
      if (stays > 0.5) continue;
      evidence += Math.min(MOST_EVIDENCE, -Math.log(stays));
      translated++;
    }
    return (
      evidence >= (isTitle ? LEAST_FOR_TITLES : LEAST_EVIDENCE) &&
      translated >= LEAST_TRANSLATED * text.length
    );
  }

  private isKeptWith(first: number | undefined, second: number | undefined): boolean {
    return first !== undefined && second !== undefined && this.keptTogether.find(first, second) >= 0;
  }

  private count(text: number[], other: number[]): void {
    for (let at = 0; at < text.length; at++) {
      this.seen[text[at]]++;
      const place = other.indexOf(text[at]);
      if (place < 0) continue;
      this.kept[text[at]]++;
      if (at + 1 < text.length && text[at + 1] === other[place + 1])
        this.keptTogether.add(text[at], text[at + 1]);
    }
  }
}
