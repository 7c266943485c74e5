/** The lines of one speaker are one text, which is wrapped again into as many lines as it had. */
import { decodeHTML, escapeText } from "entities";
import type { Span } from "../markup/combine.js";
import { type Arranged, isTranslated, lineBreakText, type Piece } from "../markup/pieces.js";
import { balanceLines } from "./balance-lines.js";

export type Dialect = "srt" | "vtt";

const TAG = String.raw`<\/?[A-Za-z\d][^<>\r\n]{0,200}>|\{(?:\\[^{}\r\n]{0,200}|\/?[biu])\}`;
const RUBY = String.raw`<ruby[^<>\r\n]{0,200}>[^\r\n]{0,500}?<\/ruby>`;
/** The last reading of a ruby needs no end tag. */
const READING = /<r[tp][^<>]*>.*?(?:<\/r[tp]>|$)|<[^<>]*>/g;
const SPEAKER = String.raw`(?:[-‐–—](?!\d)|>>|&gt;&gt;)[ \t]*`;
const LINE_BREAK = String.raw`\r*\n|\r(?![\r\n])`;
/** A new line begins a turn if it has a dash, a voice, a name in capitals, a note or a sound in brackets, or follows one of the last two. */
const NEW_TURN = new RegExp(
  String.raw`(${LINE_BREAK})(?:(?<=[♪♫\]][\r\n]{1,3})|(?=[ \t]*(?:${TAG}){0,5}(?:${SPEAKER}|<v[ .]|\p{Lu}[\p{Lu} .]{1,30}:|[♪♫[])))`,
  "u",
);
const MARKUP = new RegExp(
  String.raw`(${RUBY}|${TAG}|(?<=^[ \t]{0,9}(?:${TAG}){0,5})${SPEAKER}|[♪♫]+|${LINE_BREAK})`,
  "u",
);

export const ELLIPSIS: RegExp = /^(?:\.{3}|…)$/;
/** Text is cut into pieces wherever a sentence may end, and around an ellipsis. */
const STOP = /(\.{3}|…)|(?<=\p{Sentence_Terminal}["”’»)」』]?)(?![\p{Sentence_Terminal}"”’»)」』])/u;

/** What one speaker says in one cue. */
export interface Turn extends Span {
  pieces: Piece[];
}

export function turnsOf(file: string, cue: Span, dialect: Dialect): Turn[] {
  let end = cue.start;
  return file
    .slice(cue.start, cue.end)
    .split(NEW_TURN)
    .flatMap((source, index) => {
      end += source.length;
      return index % 2 === 0 ? [{ start: end - source.length, end, pieces: cuePieces(source, dialect) }] : [];
    });
}

export function writeTurn({ pieces }: Turn, arranged: Arranged<Piece>, dialect: Dialect): string {
  if (!isTranslated(arranged)) return pieces.map(({ source }) => source).join("");
  const isBreak = (item: Piece | string): item is Piece =>
    typeof item !== "string" && /^[\r\n]/.test(item.source);
  const breaks = pieces.filter(isBreak);
  const items = arranged.map((item) => (isBreak(item) ? (item.text as string) : item));
  const lines = balanceLines(items, breaks.length + 1).map((line) =>
    line.map((item) => (typeof item === "string" ? escaped(item, dialect) : item.source)).join(""),
  );
  return lines.join(breaks[0]?.source);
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
  const decoded = (text: string): string => (dialect === "vtt" ? decodeHTML(text) : text);
  const pieces = cut.flatMap((source, index): Piece | Piece[] => {
    if (index % 2 === 0)
      return source
        .split(STOP)
        .map((part = ""): Piece => ({ kind: "text", source: part, text: decoded(part) }));
    if (source.startsWith("<ruby") && source.endsWith("</ruby>"))
      return { kind: "text", source, text: decoded(source.replace(READING, "")), isAnnotated: true };
    if (/^[\r\n]/.test(source)) return { kind: "text", source };
    const piece: Piece = { kind: /^<\d/.test(source) ? "mark" : "boundary", source };
    const [, slash, name] = /^[<{](\/?)([a-z]+)/.exec(source.toLowerCase()) ?? [];
    if (slash === "" && name !== "v") unclosed.push({ name, piece });
    if (slash === "/" && unclosed.at(-1)?.name === name) {
      (unclosed.pop()?.piece as Piece).kind = "open";
      piece.kind = "close";
    }
    return piece;
  });
  // What a line break reads as depends on its neighbours, which may be ruby.
  return pieces
    .filter((piece) => piece.source !== "")
    .map((piece, index, all) =>
      piece.kind === "text" && piece.text === undefined
        ? { ...piece, text: lineBreakText(all[index - 1]?.text?.at(-1), all[index + 1]?.text?.[0]) }
        : piece,
    );
}
