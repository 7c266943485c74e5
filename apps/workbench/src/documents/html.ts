/**
 * HTML as a document. The translator sees plain characters, and short stand-ins for the inline tags, which it
 * moves with their words. Whatever else it writes is escaped, so the markup that comes out is what went in.
 */
import { decodeHTML, escapeText } from "entities";
import { type Document, documentOf, type Part, splitMargins } from "./document.js";
import { htmlPieces, type Piece } from "./html-pieces.js";

const ENTITY = /&(?:\w{1,32}|#\d{1,7}|#x[\da-f]{1,6});/gi;
/** The tokeniser would take these for ordinary spaces, and drop them. */
const SPACE_ENTITIES = /((?:&(?:nbsp|ensp|emsp|thinsp|#160|#x0*a0);)+)/i;

/** A model of tokenised text cannot carry tags; with `movesTags` false each of them ends a line. */
export function htmlDocument(html: string, movesTags: boolean): Document {
  const parts: Part[][] = [];
  let run: Piece[] = [];
  for (const piece of htmlPieces(html).flatMap(withSpacesApart)) {
    const last = run.at(-1);
    if (piece.kind === "boundary" || (!movesTags && piece.kind !== "text")) {
      parts.push(partsOf(run), [piece.html]);
      run = [];
    } else if (piece.kind === last?.kind && (piece.kind === "atom" || piece.kind === "text")) {
      last.html += piece.html;
    } else {
      run.push(piece);
    }
  }
  return documentOf([...parts, partsOf(run)].flat());
}

/** The text that a reader sees and a model would translate. */
export function htmlText(html: string): string {
  return htmlDocument(html, false).lines.join(" ");
}

function withSpacesApart(piece: Piece): Piece[] {
  if (piece.kind !== "text") return [piece];
  return piece.html
    .split(SPACE_ENTITIES)
    .map((html, index): Piece => ({ kind: index % 2 === 0 ? "text" : "atom", html }))
    .filter(({ html }) => html !== "");
}

function partsOf(run: readonly Piece[]): Part[] {
  const original = run.map(({ html }) => html).join("");
  const texts = run.flatMap(({ kind, html }) => (kind === "text" ? [html] : []));
  const text = decodeHTML(texts.join(""));
  if (!/\p{L}/u.test(text)) return [original];

  const name = unusedName(text);
  const markup = new Map<string, string>();
  const unclosed: number[] = [];
  const pieces = run.map(({ kind, html }, index) => {
    if (kind === "text") return decodeHTML(html);
    if (kind === "open") unclosed.push(index);
    const standIn =
      kind === "close" ? `</${name}${unclosed.pop()}>` : `<${name}${index}${kind === "atom" ? "/" : ""}>`;
    markup.set(standIn, html);
    return standIn;
  });
  const writeText = textWriter(texts.join(" "));
  const write = (translation: string): string => {
    const unplaced = new Map(markup);
    const written = translation.split(new RegExp(`(</?${name}\\d+/?>)`)).map((piece, index) => {
      if (index % 2 === 0) return writeText(piece);
      const html = unplaced.get(piece) ?? "";
      unplaced.delete(piece);
      return html;
    });
    return [...written, ...unplaced.values()].join("");
  };
  const [before, , after] = splitMargins(original);
  // A line break in HTML is only a space, and must not end the sentence.
  return [
    before,
    {
      line: pieces
        .join("")
        .trim()
        .replace(/[ \t\r\n\f]+/g, " "),
      write,
    },
    after,
  ];
}

/** A name for stand-ins that nothing in the text can be taken for. */
function unusedName(text: string): string {
  const taken = new Set(Array.from(text.matchAll(/<\/?(t\d+-)/gi), ([, name]) => name.toLowerCase()));
  let number = 0;
  while (taken.has(`t${number}-`)) number++;
  return `t${number}-`;
}

/** Escapes text, and spells a character as an entity if the source did. */
function textWriter(source: string): (text: string) => string {
  const entities = new Map(Array.from(source.matchAll(ENTITY), ([entity]) => [decodeHTML(entity), entity]));
  const spell = (character: string): string => entities.get(character) ?? escapeText(character);
  return (text: string): string => text.replace(/[^\w ]/gu, spell);
}
