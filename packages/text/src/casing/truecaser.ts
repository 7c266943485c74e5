/**
 * Truecasing: a word that is capitalised only because it opens a sentence gets the spelling that it has
 * most often elsewhere.
 */
import type { CasingSettings } from "../text-settings.js";

/** What a token says about the next one's place in a sentence. */
export const WORD = 0;
export const TERMINATOR = 1;
const PUNCTUATION = 2;
export const PERIOD = 3;
export const SHORT_NUMBER = 4;

export function roleOf(word: string): number {
  if (word === ".") return PERIOD;
  if (/^[!?。！？؟।]$/.test(word)) return TERMINATOR;
  if (/^\d\d?$/.test(word)) return SHORT_NUMBER;
  return /[\p{L}\p{N}]/u.test(word) && !/^<.*>$/.test(word) ? WORD : PUNCTUATION;
}

/** Follows the tokens of a line, and knows which of them open a sentence. */
export class SentenceOpenings {
  private isAtStart = true;
  private previous = WORD;

  /** Takes the next token's role. */
  opens(role: number): boolean {
    const isWord = role === WORD || role === SHORT_NUMBER;
    const opens = this.isAtStart && isWord;
    if (isWord) this.isAtStart = false;
    // "3. Oktober" is one sentence.
    else if (role === TERMINATOR || (role === PERIOD && this.previous !== SHORT_NUMBER))
      this.isAtStart = true;
    this.previous = role;
    return opens;
  }
}

/** Lower case in which the Turkish İ is a plain i. */
function caseKey(word: string): string {
  return word.replaceAll("İ", "i").toLowerCase();
}

export function capitalize(word: string, isTurkic: boolean): string {
  // Names such as iPhone and file.txt keep their spelling.
  if (/\p{Lu}|[_/@]|\.\p{L}{2}/u.test(word)) return word;

  // Georgian has capitals, but does not open sentences with them.
  return word.replace(/^(?!\p{sc=Georgian})\p{Ll}/u, (letter) =>
    isTurkic && letter === "i" ? "İ" : letter.toUpperCase(),
  );
}

/** How often each word stood at the opening of a sentence, and elsewhere. */
export interface CaseCounts {
  opening: Int32Array;
  inside: Int32Array;
}

export function learnCasing(words: readonly string[], { opening, inside }: CaseCounts): CasingSettings {
  const entries = new Map<string, { key: string; weight: number }>();
  let capitalized = 0;
  let cased = 0;
  for (const [id, word] of words.entries()) {
    if (opening[id] + inside[id] === 0 || !/[\p{Lu}\p{Ll}]/u.test(word)) continue;
    const isCapitalized = /^\p{Lu}/u.test(word);
    if (isCapitalized) capitalized += opening[id];
    if (/^[\p{Lu}\p{Ll}]/u.test(word)) cased += opening[id];
    // An opening capital proves nothing, but an opening small letter does.
    const weight = inside[id] + (isCapitalized ? 0 : opening[id]);
    entries.set(word, { key: caseKey(word), weight: weight + (entries.get(word)?.weight ?? 0) });
  }
  const sorted = [...entries].sort(
    ([word, a], [other, b]) => compare(a.key, b.key) || b.weight - a.weight || compare(other, word),
  );
  // A spelling that only ever opens sentences is replaced everywhere, and so is not known.
  const known = sorted.filter(([word, { key, weight }], index) => {
    const [previous, other] = sorted[index - 1] ?? [];
    return weight > 0 || !isTitleCase(word) || other?.key !== key || isAcronym(previous);
  });
  return {
    spellings: known.map(([word]) => word).join(" "),
    capitalizedShare: cased === 0 ? 0 : Math.round((1000 * capitalized) / cased) / 1000,
  };
}

function compare(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}

function isTitleCase(word: string): boolean {
  return /^\p{Lu}\P{Lu}*$/u.test(word);
}

/** "Who" at the opening of a sentence is never "WHO". */
function isAcronym(word: string): boolean {
  return word.length > 1 && !/\p{Ll}/u.test(word);
}

const CACHED_WORDS = 50_000;

export class Truecaser {
  private readonly spellings: string;
  private readonly cache = new Map<string, string[]>();

  constructor(settings: CasingSettings | undefined) {
    this.spellings = settings?.spellings ?? "";
  }

  apply(words: readonly string[]): string[] {
    const openings = new SentenceOpenings();
    return words.map((word) => this.spelling(word, openings.opens(roleOf(word))));
  }

  /** Like `apply`, but a spelling that the corpus never had also gives way to the usual one. */
  forLookup(words: readonly string[], isAllCapitals: boolean): string[] {
    return this.apply(words).map((word) => {
      const known = this.spellingsOf(word);
      return known.includes(word) && !isAllCapitals ? word : (known[0] ?? word);
    });
  }

  spelling(word: string, opensSentence: boolean): string {
    if (!opensSentence || !isTitleCase(word)) return word;
    return this.spellingsOf(word).find((known) => !isAcronym(known)) ?? word;
  }

  private spellingsOf(word: string): string[] {
    let known = this.cache.get(word);
    if (known === undefined) {
      if (this.cache.size === CACHED_WORDS) this.cache.clear();
      known = this.search(caseKey(word));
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
      if (caseKey(word) < key) low = start + word.length + 1;
      else high = start;
    }
    const found: string[] = [];
    for (let word = this.wordAt(low); word !== "" && caseKey(word) === key; word = this.wordAt(low)) {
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
