/** The underlined key of a menu text: `_File`, `&File`, or apart from the words as in `ファイル(_F)`. */
import type { AcceleratorSettings } from "../text-settings.js";
import { ADDRESS, ENTITY, PLACEHOLDER, TAG } from "../tokenizing/token-patterns.js";

export interface Accelerator {
  marker: string;
  key: string;
  /** The message without it. */
  text: string;
  /** Where it stood in `text`. */
  index: number;
  /** All of it, if it was written apart. */
  apart?: string;
  /** The word that it marks, if that could also be a name such as `file_name` or `R&D`. */
  doubtfulWord?: string;
}

const LONGEST_MENU_TEXT = 200;
const OPAQUE = new RegExp(`${TAG}|${ENTITY}|${ADDRESS}|${PLACEHOLDER}|&&|__|~~|\`[^\`]*\``, "gu");
const APART = /[ \u00a0]?[(（]([_&~])([\p{L}\d])[)）]/u;
const MARKED_WORD = /([\p{L}\p{M}\d]*)([_&~])([\p{L}\d][\p{L}\p{M}\d]*)/gu;

/** The only thing in `message` that can be an accelerator. */
export function findAccelerator(message: string, patterns: readonly RegExp[] = []): Accelerator | undefined {
  if (message.length > LONGEST_MENU_TEXT || !/[_&~][\p{L}\d]/u.test(message)) return undefined;
  const plain = [OPAQUE, ...patterns].reduce(
    (rest, pattern) => rest.replace(pattern, (text) => "\ufffc".repeat(text.length)),
    message,
  );
  const without = (index: number, length: number): string =>
    message.slice(0, index) + message.slice(index + length);
  const apart = APART.exec(plain);
  if (apart !== null) {
    const { 0: whole, 1: marker, 2: key, index } = apart;
    return { marker, key, text: without(index, whole.length), index, apart: whole };
  }
  // Two markers in a word, or one at its end, make a name or an emphasis, and `a_b.c` is a name too.
  const words = [...plain.matchAll(MARKED_WORD)].filter(
    ({ 0: word, 2: marker, index }) =>
      ![plain[index - 1], plain[index + word.length]].includes(marker) &&
      !/[%\\]/.test(plain[index - 1] ?? "") &&
      !/^[./=]\w/.test(plain.slice(index + word.length)),
  );
  const isSure = ({ 1: head, 3: tail }: RegExpExecArray): boolean =>
    head === "" || (/^\p{Lu}\p{Ll}*$/u.test(head) && /^\p{Ll}/u.test(tail));
  const candidates = words.some(isSure) ? words.filter(isSure) : words;
  if (candidates.length !== 1) return undefined;
  const [found] = candidates;
  const { 0: word, 1: head, 2: marker, 3: tail } = found;
  const index = found.index + head.length;
  if (!isSure(found) && /[./]/.test(plain[found.index - 1] ?? "")) return undefined;
  if (head === "" && /[^\s_&~][_~](?![\p{L}\d])/u.test(plain.slice(index))) return undefined;
  return {
    marker,
    key: [...tail][0],
    text: without(index, 1),
    index,
    doubtfulWord: isSure(found) ? undefined : word,
  };
}

/** A corpus without accelerators is prose, and only a short text can be a menu's. */
const LONGEST_UNEXPECTED = 60;
const MOST_MENU_WORDS = 4;

/** The accelerator of a text to translate, judged by the habits and the words of the corpus. */
export function acceleratorOf(
  message: string,
  { markers }: AcceleratorSettings,
  isKnown: (word: string) => boolean,
  patterns?: readonly RegExp[],
): Accelerator | undefined {
  const found = findAccelerator(message, patterns);
  if (found === undefined) return undefined;
  const { marker, doubtfulWord } = found;
  if (!markers.includes(marker)) return fitsMenu(found, isKnown) ? found : undefined;
  if (doubtfulWord === undefined) return found;
  const parts = doubtfulWord.split(marker);
  // Among many words, `file_name` is a name even where "filename" is a word.
  const isName =
    parts.every((part) => part.length > 2 && isKnown(part)) && message.split(" ").length > MOST_MENU_WORDS;
  if (isName || isKnown(doubtfulWord)) return undefined;
  return isKnown(parts.join("")) ||
    (message.length <= LONGEST_UNEXPECTED &&
      /^\p{Ll}+$/u.test(parts.join("")) &&
      !parts.some((part) => part.length > 2 && isKnown(part)))
    ? found
    : undefined;
}

/** Where none is expected, "Rock&roll" is one word and "The _count is wrong." has a name. */
function fitsMenu(
  { marker, doubtfulWord, text, index }: Accelerator,
  isKnown: (word: string) => boolean,
): boolean {
  if (marker === "~" || doubtfulWord !== undefined) return false;
  const [head, tail] = [/\p{L}*$/u.exec(text.slice(0, index))?.[0], /^\p{L}*/u.exec(text.slice(index))?.[0]];
  // No word of prose opens with an ampersand.
  if (marker === "&" && !head && /^\p{Lu}/u.test(tail ?? "")) return true;
  if (text.length >= LONGEST_UNEXPECTED) return false;
  if (head && tail) return head.length < 3 || tail.length < 3 || isKnown(head + tail);
  return !/^\p{Ll}.*[^.]\.$/u.test(text.slice(index));
}

/** Japanese writes `ファイル(_F)`, but may well leave `_Lisp` as it is. */
export function styleKey({ marker }: Accelerator, translation: string): string {
  const isLatin = !/[^\P{L}\p{sc=Latin}]/u.test(translation);
  return isLatin ? `${marker} latin` : marker;
}

/** Marks `translation` as the target's corpus would. `place` gives the offset of a letter to mark within a word. */
export function withAccelerator(
  translation: string,
  accelerator: Accelerator,
  settings: AcceleratorSettings,
  place: number | undefined,
): string {
  const { marker, key, apart, text, index } = accelerator;
  const { apart: styles } = settings;
  const usual = styles[styleKey(accelerator, translation)] ?? (styles[marker] && apart);
  const insert = (at: number, addition: string): string =>
    translation.slice(0, at) + addition + translation.slice(at);
  if (usual === undefined && place !== undefined) return insert(place, marker);
  const tail = text.slice(index);
  if (apart !== undefined && translation.endsWith(tail))
    return insert(translation.length - tail.length, apart);
  const written = (usual ?? "(_K)").replace(/[_&~]./u, () => marker + key.toUpperCase());
  // It belongs to the label, not to the value after it.
  const labelEnd =
    /^[^:]*: \S/.test(tail) && !text.slice(0, index).includes(":")
      ? translation.search(/[ \u00a0]?(?::\s|：)/)
      : -1;
  return insert(
    labelEnd > 0 ? labelEnd : translation.search(/(?:[ \u00a0]?(?:[:：…]|\.\.\.)|<\/[^<>]*>)*\s*$/),
    written,
  );
}
