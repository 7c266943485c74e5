/** Ruby and places to break a line belong to one spelling. They come back only where a translation keeps it. */
import type { Arranged, Piece } from "./pieces.js";

const CASED = /[\p{LC}\p{N}]/u;

/** Puts each annotated piece in place of the first word of the translation that is spelt like it. */
export function withAnnotations<Own extends Piece>(
  arranged: Arranged<Own>,
  pieces: readonly Own[],
): Arranged<Own> {
  const items = [...arranged];
  for (const word of pieces.filter(({ isAnnotated }) => isAnnotated)) {
    const text = word.text ?? "";
    const at = items.findIndex((item) => typeof item === "string" && placeOf(text, item) >= 0);
    if (at < 0 || items.includes(word)) continue;
    const item = items[at] as string;
    const start = placeOf(text, item);
    items.splice(at, 1, item.slice(0, start), word, item.slice(start + text.length));
  }
  return items;
}

/** -1, unless the word is there other than as part of a longer one. */
function placeOf(word: string, text: string): number {
  const isInWord = (at: number): boolean => CASED.test(text[at - 1] ?? "") && CASED.test(text[at] ?? "");
  let start = word === "" ? -1 : text.indexOf(word);
  while (start >= 0 && (isInWord(start) || isInWord(start + word.length)))
    start = text.indexOf(word, start + 1);
  return start;
}
