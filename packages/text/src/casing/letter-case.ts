/** Capitals and small letters as one language has them. */
import type { Orthography } from "../text-settings.js";

export type CaseRules = Pick<
  Orthography,
  "locale" | "hasCase" | "isTurkic" | "isDutch" | "capitalizesPrefixes" | "foldsTitles"
>;

/** Unicode gives Cherokee and Georgian two cases, but they are written in one. */
export const CAPITAL: RegExp = /(?!\p{sc=Cherokee})\p{Lu}/u;
export const SMALL_LETTER: RegExp = /(?!\p{sc=Georgian})\p{Ll}/u;

/** How often each word stood at the opening of a sentence, and elsewhere. */
export interface CaseCounts {
  opening: Int32Array;
  inside: Int32Array;
  /** Not counted in `inside`. */
  inTitle: Int32Array;
}

const PREFIXED = /^\p{Ll}+-?\p{Lu}/u;

/** A word without the glottal stop or click that opens it. These have no capital, so the next letter takes it. */
export function casedPart(word: string): string {
  return word.replace(/^[ʻʼ‘ǀǁǂǃ!](?=\p{LC})/u, "");
}

/** Whether it is the Afrikaans "'n" or the Dutch "'t", which leave a sentence's capital to the next word. */
export function isClipped(previous: string | undefined, word: string, next: string | undefined): boolean {
  return /^[nt]$/.test(word) && /^['’]$/.test(previous ?? "") && !/^['’]$/.test(next ?? "");
}

export function lowerFirst(word: string): string {
  return word.slice(0, 1).toLowerCase() + word.slice(1);
}

/** Text with a smaller share of words that have small letters is written without case. */
const LEAST_CASED_SHARE = 0.4;
/** Of the words with an i of either kind, the share that shows the dotless one to be the language's own. */
const LEAST_DOTLESS_SHARE = 0.1;

/** The corpus overrules the language's name where it shows otherwise. */
export function learnCaseRules(
  words: readonly string[],
  { opening, inside, inTitle }: CaseCounts,
  locale: string | undefined,
): CaseRules {
  const total = (pattern: RegExp): number =>
    words.reduce(
      (sum, word, id) => (pattern.test(word) ? sum + opening[id] + inside[id] + inTitle[id] : sum),
      0,
    );
  const [joined, single] = [total(/^IJ\p{Ll}/u), total(/^Ij\p{Ll}/u)];
  const prefixed = new Set(words.filter((word) => PREFIXED.test(word)));
  const openings = (isMeant: (word: string) => boolean): number =>
    words.reduce((sum, word, id) => (opening[id] > 0 && isMeant(word) ? sum + opening[id] : sum), 0);
  return {
    locale,
    capitalizesPrefixes:
      openings((word) => prefixed.has(lowerFirst(word)) && !prefixed.has(word)) >
      1 + openings((word) => prefixed.has(word)),
    hasCase: total(SMALL_LETTER) >= LEAST_CASED_SHARE * total(/^[^%{$<]*\p{L}/u),
    isTurkic: /^(?:tr|az)$/.test(locale ?? "") || total(/ı/) > LEAST_DOTLESS_SHARE * total(/[iı]/),
    isDutch: joined + single > 0 ? joined > single : locale === "nl",
  };
}

/** Lower case in which the Turkish İ is a plain i, and its I a dotless one if the rules say so. */
export function lowerCase(word: string, rules: CaseRules | undefined): string {
  return (rules?.isTurkic ? word.replaceAll("I", "ı") : word).replaceAll("İ", "i").toLowerCase();
}

/** Greek loses its accents in capitals, whatever the language is called. */
export function upperCase(word: string, rules: CaseRules | undefined): string {
  if (rules === undefined) return word.toUpperCase();
  if (/\p{sc=Greek}/u.test(word)) return word.toLocaleUpperCase("el");
  if (rules.isTurkic) return word.toLocaleUpperCase("tr");
  return rules.locale === "lt" ? word.toLocaleUpperCase("lt") : word.replaceAll("և", "եվ").toUpperCase();
}

/** Signs for two letters, of which only the first becomes a capital. */
const DIGRAPHS: Readonly<Record<string, string>> = { ǆ: "ǅ", ǉ: "ǈ", ǌ: "ǋ", և: "Եվ", ﬁ: "Fi", ﬂ: "Fl" };

/** Writes the word as it opens a sentence, also where its first sign has no capital or stands for two letters. */
export function titleCase(word: string, rules: CaseRules): string {
  const rest = casedPart(word);
  const capitalized = rest[0] in DIGRAPHS ? DIGRAPHS[rest[0]] + rest.slice(1) : capitalize(rest, rules);
  return word.slice(0, word.length - rest.length) + capitalized;
}

export function capitalize(
  word: string,
  { isTurkic, isDutch, capitalizesPrefixes }: Partial<CaseRules>,
): string {
  // Names such as iPhone and file.txt keep their spelling.
  if (/\p{Lu}|[_/@]|\.\p{L}{2}/u.test(word) && !(capitalizesPrefixes && PREFIXED.test(word))) return word;
  if (isDutch && word.startsWith("ij")) return `IJ${word.slice(2)}`;
  // Georgian has capitals, but does not open sentences with them.
  return word.replace(/^(?!\p{sc=Georgian})\p{Ll}/u, (letter) =>
    isTurkic && letter === "i" ? "İ" : letter.toUpperCase(),
  );
}
