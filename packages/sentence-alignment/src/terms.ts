/** Cuts text into the units whose translations are learnt. It needs no knowledge of the language. */
import { tokenize, westernDigit } from "@phrasemill/text";

const BY_CHARACTER = String.raw`\p{sc=Han}\p{sc=Hiragana}`;
const BY_DICTIONARY = String.raw`\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}`;
const KATAKANA = String.raw`\p{sc=Katakana}ー`;
/** Chinese characters stand alone, since a few pages are too little to learn the words that they make up. */
const WORD = new RegExp(
  String.raw`[a-z]+(?![\p{L}\p{M}])|[${BY_CHARACTER}]|[${KATAKANA}]+|[^\P{L}${BY_CHARACTER}${KATAKANA}](?:[^\P{L}${BY_CHARACTER}${KATAKANA}]|\p{M})*|\p{Nd}+|\S`,
  "gu",
);
const NEEDS_DICTIONARY = new RegExp(`[${BY_DICTIONARY}]`, "u");
const STEM_LETTERS = 4;

export function wordsOf(text: string): string[] {
  const spaced =
    /[\u0e00-\u17ff]/.test(text) && NEEDS_DICTIONARY.test(text) ? tokenize(text).join(" ") : text;
  return spaced.toLowerCase().match(WORD) ?? [];
}

/** A word without accents, or the one spelling of a number or a mark that scripts write in several ways. */
export function plainForm(word: string): string {
  if (/^[a-z]+$/.test(word)) return word;
  return word
    .normalize("NFKD")
    .replace(/[\u0300-\u036f]/g, "")
    .replace(/\p{Nd}/gu, westernDigit)
    .replace(/^[\p{Pi}\p{Pf}„‚「」『』]$/u, '"')
    .replace(/^[。।۔።։]$/, ".")
    .replace(/^[、،፣]$/, ",")
    .replace(/^[؟፧]$/, "?");
}

/** The forms of a word count as one term, by their first letters. A number stays whole. */
export function termOf(plain: string): string {
  return /^\d/.test(plain) ? plain : plain.slice(0, STEM_LETTERS);
}
