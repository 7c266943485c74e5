/**
 * Truecasing: a word that is capitalised only because it opens a sentence gets the spelling that it has
 * most often elsewhere.
 */

import type { CasingSettings, TextSettings } from "../text-settings.js";
import {
  type CaseCounts,
  type CaseRules,
  casedPart,
  lowerCase,
  lowerFirst,
  upperCase,
} from "./letter-case.js";
import { endsTitleCase, roleOf, SentenceOpenings } from "./sentence-openings.js";

export function learnCasing(
  words: readonly string[],
  { opening, inside, inTitle }: CaseCounts,
  rules: CaseRules,
): CasingSettings {
  const entries = new Map<string, { key: string; weight: number }>();
  let capitalized = 0;
  let cased = 0;
  for (const [id, word] of words.entries()) {
    if (opening[id] + inside[id] + inTitle[id] === 0 || !/[\p{Lu}\p{Ll}]/u.test(word)) continue;
    const isCapitalized = /^[\p{Lu}\p{Lt}]/u.test(casedPart(word));
    if (isCapitalized) capitalized += opening[id];
    if (/^\p{LC}/u.test(casedPart(word))) cased += opening[id];
    // An opening capital proves nothing, but an opening small letter does.
    const weight =
      inside[id] + (isCapitalized ? 0 : opening[id]) + (isTitleCase(word, rules) ? 0 : inTitle[id]);
    entries.set(word, { key: lowerCase(word, rules), weight: weight + (entries.get(word)?.weight ?? 0) });
  }
  const sorted = [...entries].sort(
    ([word, a], [other, b]) => compare(a.key, b.key) || b.weight - a.weight || compare(other, word),
  );
  // A spelling that only ever opens sentences is replaced everywhere, and so is not known.
  const known = sorted.filter(([word, { key, weight }], index) => {
    const [previous, other] = sorted[index - 1] ?? [];
    return (
      weight > 0 ||
      !isTitleCase(word, rules) ||
      (rules.capitalizesPrefixes && !entries.has(lowerFirst(word))) ||
      other?.key !== key ||
      isAcronym(previous)
    );
  });
  return {
    spellings: known.map(([word]) => word).join(" "),
    capitalizedShare: cased === 0 ? 0 : Math.round((1000 * capitalized) / cased) / 1000,
  };
}

/** The settings with spellings for more words. A word that they know in any case stays as it is. */
export function withSpellings(settings: TextSettings, words: readonly string[]): TextSettings {
  const { casing, orthography } = settings;
  if (casing === undefined || words.length === 0) return settings;
  const keyed = (word: string): { word: string; key: string } => ({
    word,
    key: lowerCase(word, orthography),
  });
  const known = casing.spellings.split(" ").filter(Boolean).map(keyed);
  const keys = new Set(known.map(({ key }) => key));
  const added = words
    .filter((word) => /[\p{Lu}\p{Ll}]/u.test(word))
    .map(keyed)
    .filter(({ key }) => !keys.has(key))
    .sort((one, other) => compare(other.word, one.word));
  const all = [...known, ...added].sort((one, other) => compare(one.key, other.key));
  return { ...settings, casing: { ...casing, spellings: all.map(({ word }) => word).join(" ") } };
}

/** Adds the second text's spellings behind the first's, so that a word keeps the first's usual one. */
export function joinedCasing(
  first: CasingSettings,
  second: CasingSettings,
  rules: CaseRules,
): CasingSettings {
  const words = [...new Set(`${first.spellings} ${second.spellings}`.split(" "))].filter(Boolean);
  const keyed = words.map((word) => ({ word, key: lowerCase(word, rules) }));
  keyed.sort((one, other) => compare(one.key, other.key));
  return { ...second, spellings: keyed.map(({ word }) => word).join(" ") };
}

function compare(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}

function isTitleCase(word: string, rules: CaseRules | undefined): boolean {
  if (rules === undefined) return /^\p{Lu}\P{Lu}*$/u.test(word);
  return /^[\p{Lu}\p{Lt}]\P{Lu}*$/u.test(rules.isDutch ? word.replace(/^IJ/, "Ij") : casedPart(word));
}

/** "Who" at the opening of a sentence is never "WHO". */
function isAcronym(word: string): boolean {
  return word.length > 1 && !/\p{Ll}/u.test(word);
}

const CACHED_WORDS = 50_000;

export class Truecaser {
  private readonly spellings: string;
  private byCapitals: Map<string, string> | undefined;
  private readonly cache = new Map<string, string[]>();

  constructor(
    settings: CasingSettings | undefined,
    private readonly rules: CaseRules | undefined,
  ) {
    this.spellings = settings?.spellings ?? "";
  }

  apply(words: readonly string[]): string[] {
    const openings = new SentenceOpenings();
    const isTitle = this.rules?.foldsTitles === true && !words.some(endsTitleCase);
    return words.map((word) =>
      this.spelling(word, openings.opens(roleOf(word, this.rules !== undefined)) || isTitle),
    );
  }

  /** Like `apply`, but a spelling that the corpus never had also gives way to the usual one. */
  forLookup(words: readonly string[], isAllCapitals: boolean): string[] {
    return this.apply(words).map((word) => {
      const known = this.spellingsOf(word);
      return known.includes(word) && !isAllCapitals ? word : (known[0] ?? this.fromCapitals(word) ?? word);
    });
  }

  spelling(word: string, opensSentence: boolean): string {
    if (!opensSentence) return word;
    if (!isTitleCase(word, this.rules)) {
      const prefixed = lowerFirst(word);
      return this.rules?.capitalizesPrefixes && this.spellingsOf(word).includes(prefixed) ? prefixed : word;
    }
    // "Ngesonto" is no spelling of "ngeSonto".
    if (this.rules?.capitalizesPrefixes)
      return this.spellingsOf(word).find((known) => lowerFirst(known) === lowerFirst(word)) ?? word;
    return this.spellingsOf(word).find((known) => !isAcronym(known)) ?? word;
  }

  /** Capitals lose what the lower case cannot bring back: Greek accents, and the difference of ß and ss. */
  private fromCapitals(word: string): string | undefined {
    if (this.rules === undefined || !/^\p{Lu}{2,}$/u.test(word)) return undefined;
    if (this.byCapitals === undefined) {
      const lossy = this.spellings.split(" ").filter((known) => /[ß\p{sc=Greek}]/u.test(known));
      this.byCapitals = new Map(lossy.reverse().map((known) => [upperCase(known, this.rules), known]));
    }
    return this.byCapitals.get(word);
  }

  private spellingsOf(word: string): string[] {
    let known = this.cache.get(word);
    if (known === undefined) {
      if (this.cache.size === CACHED_WORDS) this.cache.clear();
      known = this.search(lowerCase(word, this.rules));
      this.cache.set(word, known);
    }
    return known;
  }

  /** A binary search over characters, each step widened to the word around it. */
  private search(key: string): string[] {
    let low = 0;
    let high = this.spellings.length;
    while (low < high) {
      const start = this.spellings.lastIndexOf(" ", ((low + high) >> 1) - 1) + 1;
      const word = this.wordAt(start);
      if (lowerCase(word, this.rules) < key) low = start + word.length + 1;
      else high = start;
    }
    const found: string[] = [];
    for (
      let word = this.wordAt(low);
      word !== "" && lowerCase(word, this.rules) === key;
      word = this.wordAt(low)
    ) {
      found.push(word);
      low += word.length + 1;
    }
    return found;
  }

  private wordAt(start: number): string {
    const end = this.spellings.indexOf(" ", start);
    return this.spellings.slice(start, end < 0 ? undefined : end);
  }
}
