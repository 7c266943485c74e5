import type { Document } from "../document.js";
import { type HtmlOptions, htmlPieces } from "./html-pieces.js";
import { writtenAsHtml } from "./html-text.js";

/** A page or a fragment. The markup that comes out is what went in. */
export function htmlDocument(html: string, options: HtmlOptions): Document {
  return writtenAsHtml(htmlPieces(html, options), options.movesTags);
}

/** The text that a model would translate. */
export function htmlText(html: string): string {
  return htmlDocument(html, { movesTags: false })
    .messages.map(({ text }) => text)
    .join(" ");
}
