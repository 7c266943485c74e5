/** An option without a value submits its text, which a translation must not change for the server. */
import type { Piece } from "../markup/pieces.js";
import { templatesIn } from "../markup/templates.js";
import type { Attributes } from "./html-attributes.js";

/** A framework's binding, such as `:value`, counts too. */
export function hasValue(attributes: Attributes): boolean {
  return Object.keys(attributes).some((name) => /^(?:.*:|\[(?:attr\.|ng)?|ng-)?value\]?$/.test(name));
}

/** The `text` becomes the value. If a template writes part of it or a block cuts it, it is not translated. */
export function keepValue(tag: Piece, text: string, content: readonly Piece[]): void {
  if (templatesIn(text).length > 0 || content.some(({ kind }) => kind === "boundary")) {
    for (const piece of content) piece.kind = "boundary";
    return;
  }
  // As in browsers, a no-break space is part of the value.
  const value = text
    .split(/[ \t\n\f\r]/)
    .filter(Boolean)
    .join(" ");
  tag.beforeTranslation = (source) => `${source.slice(0, -1)} value="${value.replaceAll('"', "&quot;")}">`;
}
