/** Character data, in elements and in the values of attributes. */
import { decodeHTML, decodeHTMLAttribute, escapeText } from "entities";
import type { Document, Output } from "../document.js";
import { rewrite } from "../markup/combine.js";
import type { Piece } from "../markup/pieces.js";
import { runningText } from "../markup/running-text.js";
import { templatesIn } from "../markup/templates.js";
import { joinWordBreaks } from "./word-breaks.js";

const ENTITY = /&(?:\w{1,32}|#\d{1,7}|#x[\da-f]{1,6});/gi;

export function textPieces(html: string, decode: (html: string) => string = decodeHTML): Piece[] {
  const pieces: Piece[] = [];
  let taken = 0;
  const takeText = (end: number): void => {
    const source = html.slice(taken, end);
    if (source !== "") pieces.push({ kind: "text", source, text: decode(source) });
  };
  for (const { start, end, kind } of templatesIn(html)) {
    takeText(start);
    pieces.push({ kind, source: html.slice(start, end) });
    taken = end;
  }
  takeText(html.length);
  return pieces;
}

export function characterReference(character: string): string {
  return `&#${character.codePointAt(0)};`;
}

/** Whatever the translator writes is escaped, and a character is spelt as an entity if the source did so. */
export function writtenAsHtml(pieces: readonly Piece[], movesTags: boolean, quote = ""): Document {
  const source = pieces.map((piece) => (piece.kind === "text" ? piece.source : " ")).join("");
  const entities = new Map(Array.from(source.matchAll(ENTITY), ([entity]) => [decodeHTML(entity), entity]));
  const spell = (character: string, output?: Output): string =>
    entities.get(character) ??
    (character === quote || output?.canEncode(character) === false
      ? characterReference(character)
      : escapeText(character));
  const escaped = (text: string, output?: Output): string =>
    text.replace(/[^\w ]/gu, (character) => spell(character, output)).replace(/\{(?=[{%#]|$)/g, "&#123;");
  return rewrite(runningText(joinWordBreaks(pieces), movesTags), (arranged, output) =>
    arranged.map((item) => (typeof item === "string" ? escaped(item, output) : item.source)).join(""),
  );
}

/** A value that had no quotes gets them with its translation. */
export function attributeValue(value: string, quote: string, movesTags: boolean): Document {
  const document = writtenAsHtml(textPieces(value, decodeHTMLAttribute), movesTags, quote || '"');
  return rewrite(document, (text) => (quote !== "" || text === value ? text : `"${text}"`));
}
