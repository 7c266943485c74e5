/** The tokenisers that published BLEU scores use. Their quirks are part of the measure, and are kept. */
import { splitOnWhitespace, strip } from "./whitespace.js";

export const BLEU_TOKENIZERS = ["13a", "intl", "zh", "char", "none"] as const;
export type BleuTokenizer = (typeof BLEU_TOKENIZERS)[number];

/** Parts ASCII punctuation from words, but for apostrophes, hyphens after letters, and marks inside numbers. */
function splitAsciiPunctuation(text: string): string[] {
  return splitOnWhitespace(
    text
      .replace(/[!-&(-+/:-@[-`{-~]/g, " $& ")
      .replace(/(\D)([.,])/gu, "$1 $2 ")
      .replace(/([.,])(\D)/gu, " $1 $2")
      .replace(/(\d)-/g, "$1 - "),
  );
}

/** NIST's mteval-v13a, the standard at WMT. Its replacements depend on their order. */
function tokenize13a(text: string): string[] {
  const plain = text
    .replaceAll("<skipped>", "")
    .replaceAll("-\n", "")
    .replaceAll("&quot;", '"')
    .replaceAll("&amp;", "&")
    .replaceAll("&lt;", "<")
    .replaceAll("&gt;", ">");
  return splitAsciiPunctuation(` ${plain} `);
}

/** mteval-v14's international mode: every symbol, and all punctuation that is not inside a number. */
function tokenizeInternational(text: string): string[] {
  return splitOnWhitespace(
    text
      .replace(/(\P{N})(\p{P})/gu, "$1 $2 ")
      .replace(/(\p{P})(\P{N})/gu, " $1 $2")
      .replace(/\p{S}/gu, " $& "),
  );
}

/** What sacreBLEU treats as Chinese in effect: U+2001–2A6D is in, and ideographs past U+FFFF are not. */
const CHINESE =
  /[\u2001-\u2a6d\u2e80-\u2fdf\u2ff0-\u303f\u3100-\u312f\u31a0-\u31ef\u3200-\u4db5\u4e00-\u9fbb\uf900-\ufa2d\ufa30-\ufa6a\ufa70-\ufad9\ufe10-\ufe1f\ufe30-\ufe4f\uff00-\uffef]/g;

export const TOKENIZE: Record<BleuTokenizer, (text: string) => string[]> = {
  "13a": tokenize13a,
  intl: tokenizeInternational,
  zh: (text: string): string[] => splitAsciiPunctuation(strip(text).replace(CHINESE, " $& ")),
  char: (text: string): string[] => [...splitOnWhitespace(text).join("")],
  none: splitOnWhitespace,
};
