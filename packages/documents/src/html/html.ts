/**
 * HTML as a document. The translator sees plain characters, and short stand-ins for the inline tags, which it
 * moves with their words. Whatever else it writes is escaped, so the markup that comes out is what went in.
 */
import { decodeHTML, escapeText } from "entities";
import { type Document, documentOf, type Part, splitMargins } from "../document.js";
import { withPlainSpaces } from "./fixed-spaces.js";
import { htmlPieces, type Piece } from "./html-pieces.js";

const ENTITY = /&(?:\w{1,32}|#\d{1,7}|#x[\da-f]{1,6});/gi;

/** A model of tokenised text cannot carry tags; with `movesTags` false each of them ends a line. */
export function htmlDocument(html: string, movesTags: boolean): Document {
  const parts: Part[][] = [];
  let run: Piece[] = [];
  for (const piece of htmlPieces(html)) {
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
  return htmlDocument(html, false)
    .messages.map(({ text }) => text)
    .join(" ");
}

function partsOf(run: readonly Piece[]): Part[] {
  const texts = run.flatMap(({ kind, html }) => (kind === "text" ? [html] : []));
  const text = decodeHTML(texts.join(""));
  if (!/\p{L}/u.test(text)) return run.map(({ html }) => html);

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
  const [before, inner, after] = splitMargins(pieces.join(""));
  // A line break in HTML is only a space, and must not end the sentence.
  const { line, restore } = withPlainSpaces(inner);
  const writeText = textWriter(texts.join(" "));
  const write = (translation: string): string => {
    const unplaced = new Map(markup);
    const written = restore(translation)
      .split(new RegExp(`(</?${name}\\d+/?>)`))
      .map((piece, index) => {
        if (index % 2 === 0) return writeText(piece);
        const html = unplaced.get(piece) ?? "";
        unplaced.delete(piece);
        return html;
      });
    return [...written, ...unplaced.values()].join("");
  };
  return [writeText(before), { message: { text: line, isProse: true }, write }, writeText(after)];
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
