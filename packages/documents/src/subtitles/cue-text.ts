/** The lines of one speaker are one text, which is wrapped again into as many lines as it had. */
import { decodeHTML, escapeText } from "entities";
import type { Document } from "../document.js";
import { combine, fixed, rewrite } from "../markup/combine.js";
import { isTranslated, lineBreakText, type Piece } from "../markup/pieces.js";
import { runningText } from "../markup/running-text.js";
import { balanceLines } from "./balance-lines.js";

export type Dialect = "srt" | "vtt";

const TAG = String.raw`<\/?[A-Za-z\d][^<>\r\n]{0,200}>|\{(?:\\[^{}\r\n]{0,200}|\/?[biu])\}`;
const SPEAKER = String.raw`(?:[-‐–—](?!\d)|>>|&gt;&gt;)[ \t]*`;
const LINE_BREAK = String.raw`\r*\n|\r(?![\r\n])`;
/** A new line begins a turn if it has a dash, a voice, a name in capitals, a note or a sound in brackets, or follows one of the last two. */
const NEW_TURN = new RegExp(
  String.raw`(${LINE_BREAK})(?:(?<=[♪♫\]][\r\n]{1,3})|(?=[ \t]*(?:${TAG}){0,5}(?:${SPEAKER}|<v[ .]|\p{Lu}[\p{Lu} .]{1,30}:|[♪♫[])))`,
  "u",
);
const MARKUP = new RegExp(
  String.raw`(${TAG}|(?<=^[ \t]{0,9}(?:${TAG}){0,5})${SPEAKER}|[♪♫]+|${LINE_BREAK})`,
  "u",
);

export function cueText(source: string, dialect: Dialect, movesTags: boolean): Document {
  const turns = source
    .split(NEW_TURN)
    .map((text, index) => (index % 2 === 0 ? turn(text, dialect, movesTags) : fixed(text)));
  return combine(turns, (texts) => texts.join(""));
}

function turn(source: string, dialect: Dialect, movesTags: boolean): Document {
  const pieces = cuePieces(source, dialect);
  const isBreak = (item: Piece | string): item is Piece =>
    typeof item !== "string" && /^[\r\n]/.test(item.source);
  const breaks = pieces.filter(isBreak);
  return rewrite(runningText(pieces, movesTags), (arranged) => {
    if (!isTranslated(arranged)) return source;
    const items = arranged.map((item) => (isBreak(item) ? (item.text as string) : item));
    const lines = balanceLines(items, breaks.length + 1).map((line) =>
      line.map((item) => (typeof item === "string" ? escaped(item, dialect) : item.source)).join(""),
    );
    return lines.join(breaks[0]?.source);
  });
}

/** SubRip has no escapes, so there a look-alike takes the place of what would be read as markup. */
function escaped(text: string, dialect: Dialect): string {
  const safe = text.replace(/\{(?=\\|\/?[biu]\})/g, "｛");
  if (dialect === "vtt") return escapeText(safe);
  return safe.replace(/-+>/g, "→").replace(/<(?=\/?[A-Za-z\d]|$)/g, "‹");
}

/** A tag without a partner, as a voice often is, stays where it is. */
function cuePieces(source: string, dialect: Dialect): Piece[] {
  const cut = source.split(MARKUP);
  const unclosed: { name: string; piece: Piece }[] = [];
  const pieces = cut.map((source, index): Piece => {
    if (index % 2 === 0)
      return { kind: "text", source, text: dialect === "vtt" ? decodeHTML(source) : source };
    if (/^[\r\n]/.test(source))
      return { kind: "text", source, text: lineBreakText(cut[index - 1].at(-1), cut[index + 1][0]) };
    const piece: Piece = { kind: /^<\d/.test(source) ? "mark" : "boundary", source };
    const [, slash, name] = /^[<{](\/?)([a-z]+)/.exec(source.toLowerCase()) ?? [];
    if (slash === "" && name !== "v") unclosed.push({ name, piece });
    if (slash === "/" && unclosed.at(-1)?.name === name) {
      (unclosed.pop()?.piece as Piece).kind = "open";
      piece.kind = "close";
    }
    return piece;
  });
  return pieces.filter((piece) => piece.source !== "");
}
