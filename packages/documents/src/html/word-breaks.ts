import { decodeHTML } from "entities";
import type { Piece } from "../markup/pieces.js";

const WBR = /^<wbr\s*\/?>$/i;

/** Makes one piece of each word that holds `<wbr>`, so that a model reads it whole. */
export function joinWordBreaks(pieces: readonly Piece[]): Piece[] {
  const joined: Piece[] = [];
  const push = (source: string, isAnnotated?: boolean): void => {
    const text = decodeHTML(isAnnotated ? source.replace(/<wbr\s*\/?>/gi, "") : source);
    if (source !== "") joined.push({ kind: "text", source, text, isAnnotated });
  };
  // Markdown's escapes and line prefixes are spelt otherwise than HTML would read them.
  const isText = (piece?: Piece): boolean =>
    piece?.kind === "text" && piece.text === decodeHTML(piece.source);
  for (let start = 0, end = 0; start < pieces.length; start = ++end) {
    while (WBR.test(pieces[end + 1]?.source ?? "") && isText(pieces[end]) && isText(pieces[end + 2]))
      end += 2;
    const run = pieces.slice(start, end + 1);
    if (run.length === 1) joined.push(run[0]);
    else for (const word of wordsOf(run.map(({ source }) => source).join(""))) push(word, /<wbr/i.test(word));
  }
  return joined;
}

/** The punctuation around a word is apart from it, since a translation may change that. */
function wordsOf(html: string): string[] {
  return html.split(/((?<!\S)[("“]+|[.,:!?)"”]{0,9}(?:(?<!<wbr\s*)\s+|$))/i);
}
