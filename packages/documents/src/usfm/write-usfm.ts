import type { Arranged, Piece } from "../markup/pieces.js";
import { NOTES } from "./markers.js";
import type { Token } from "./tokens.js";

export interface UsfmPiece extends Piece {
  token?: Token;
  /** Whether it is the marker of a paragraph, a chapter, a verse or a table's cell. */
  startsParagraph?: boolean;
  /** For words of another language: those words. */
  quoted?: string;
}

/** USFM has no escapes, so a translation loses the characters that would be read as markup. `isField` is for a text that a bar would end. */
export function writeUsfm(
  arranged: Arranged<UsfmPiece>,
  original: readonly UsfmPiece[],
  isField: boolean,
): string {
  const lineEnd = original.find(({ source }) => source.includes("\n"))?.source.includes("\r\n")
    ? "\r\n"
    : "\n";
  const hasTildes = original.some(({ kind, source }) => kind === "text" && source.includes("~"));
  const parts: string[] = [];
  let depth = isField ? 1 : 0;
  for (const [index, item] of arranged.entries()) {
    const before = arranged[index - 1];
    if (typeof item === "string") {
      let text = item.replaceAll("\\", "/");
      if (depth > 0) text = text.replaceAll("|", "/");
      if (hasTildes) text = text.replaceAll("\u00a0", "~");
      if (typeof before === "object" && before.token?.kind === "marker" && !before.source.endsWith("*"))
        text = /\s$/.test(before.source) ? text.trimStart() : ` ${text.trimStart()}`;
      parts.push(text);
      continue;
    }
    depth += Number(item.kind === "open") - Number(item.kind === "close");
    if (
      item.kind === "mark" &&
      item.startsParagraph &&
      !/[\r\n][ \t]*$/.test(parts.at(-1) ?? "") &&
      isMoved(arranged, index)
    )
      parts.push(`${parts.pop()?.trimEnd()}${lineEnd}`);
    // A note's call stands close to the word before it.
    if (typeof before === "string" && NOTES.has(item.token?.name ?? "")) {
      const text = parts.pop() as string;
      const next = arranged[index + 1];
      const keepsSpace = typeof next === "string" && /^[\p{L}\p{N}]/u.test(next) && text.endsWith(" ");
      parts.push(text.trimEnd(), item.source + (keepsSpace ? " " : ""));
    } else parts.push(item.source);
  }
  return parts.join("");
}

/** Whether the piece lies in a text that was translated, which has lost its line breaks. */
function isMoved(arranged: Arranged<UsfmPiece>, index: number): boolean {
  return [-1, 1].some((step) => {
    let at = index;
    while (typeof arranged[at] === "object" && (arranged[at] as UsfmPiece).kind !== "boundary") at += step;
    return typeof arranged[at] === "string";
  });
}
