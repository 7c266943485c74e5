import { type Arranged, lineBreakText, type Piece } from "../markup/pieces.js";

const WORDS = new Intl.Segmenter("und", { granularity: "word" });
const SOUTHEAST_ASIAN = /^[\p{sc=Thai}\p{sc=Laoo}\p{sc=Khmr}\p{sc=Mymr}]{2}$/u;

/** A word begins with its space, or where the dictionary of a script without spaces finds one. */
export function wordsOf(arranged: Arranged<Piece>): Arranged<Piece>[] {
  const words: Arranged<Piece>[] = [[]];
  for (const item of arranged) {
    if (typeof item !== "string") {
      words[words.length - 1].push(item);
      continue;
    }
    for (const { segment, index } of WORDS.segment(item)) {
      const before = item[index - 1] ?? "";
      const isUnspaced =
        lineBreakText(before, segment[0]) === "" || SOUTHEAST_ASIAN.test(before + segment[0]);
      if (segment.startsWith(" ") || (isUnspaced && !/\p{Ps}/u.test(before))) words.push([]);
      words[words.length - 1].push(segment.startsWith(" ") ? " " : segment);
    }
  }
  return words;
}

/** Closing punctuation may not, and nor may what looks like the dash of a new speaker. */
export function mayBeginLine(word: Arranged<Piece>): boolean {
  return /^ ?[\p{L}\p{N}"„“«¿¡(「]/u.test(textOf(word));
}

export function textOf(items: Arranged<Piece>): string {
  return items.map((item) => (typeof item === "string" ? item : (item.text ?? ""))).join("");
}
