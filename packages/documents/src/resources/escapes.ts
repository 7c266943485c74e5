import type { Output } from "../document.js";

/** Controls, line separators, halves of surrogate pairs and other characters that some parser rejects or drops. */
export const UNPRINTABLE: RegExp = /[\p{Cc}\p{Cs}\u2028\u2029\ufeff\ufffe\uffff]/u;

const SHORT_ESCAPES: Readonly<Record<string, string>> = { "\n": "n", "\r": "r", "\t": "t" };
const CONTROLS: Readonly<Record<string, string>> = { n: "\n", r: "\r", t: "\t" };

/** A character as `\uXXXX`, twice for a surrogate pair. */
export function unicodeEscape(character: string, letter = "u"): string {
  return character.replace(/./gs, (unit) => `\\${letter}${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

/** Puts a backslash before itself and each of `special`, and spells out what cannot be written as it is. */
export function backslashed(
  text: string,
  special: string,
  output: Pick<Output, "canEncode"> | undefined,
  spell: (character: string) => string = (character) => unicodeEscape(character),
): string {
  return text.replace(/[^\w ]/gu, (character) => {
    if (character === "\\" || special.includes(character)) return `\\${character}`;
    if (character in SHORT_ESCAPES) return `\\${SHORT_ESCAPES[character]}`;
    const isWritable =
      !UNPRINTABLE.test(character) && (character < "\x80" || output?.canEncode(character) !== false);
    return isWritable ? character : spell(character);
  });
}

/** The character that a backslash and `code` stand for, as in `n` or `u00e4`. */
export function escapedCharacter(code: string): string {
  return /^u.{4}$/i.test(code)
    ? String.fromCharCode(Number.parseInt(code.slice(1), 16))
    : (CONTROLS[code] ?? code);
}

export const ASCII_ONLY: Pick<Output, "canEncode"> = { canEncode: (text) => !/[^\0-\x7f]/.test(text) };
