/** Cuts HTML into pieces that, joined, are the input again, however malformed it is. */
import { Parser } from "htmlparser2";

export interface Piece {
  /**
   * `open` and `close` are paired tags within a sentence. An `atom` stands in a sentence like a word, but is
   * not translated. A `boundary` ends a sentence.
   */
  kind: "text" | "open" | "close" | "atom" | "boundary";
  html: string;
}

interface OpenElement {
  tag: Piece;
  isTranslated: boolean;
  /** How many boundaries came before it. */
  boundaries: number;
}

const names = (list: string): ReadonlySet<string> => new Set(list.split(" "));

/** Any other element is a block. */
const INLINE = names(
  "a abbr acronym b bdi bdo big cite code data del dfn em font i img input ins kbd label mark nobr q s " +
    "samp small span strike strong sub sup time tt u var wbr",
);
const VOID_INLINE = names("img input wbr");
const NEVER_TRANSLATED = names("script style textarea");
const NOT_PROSE = names("code kbd math pre samp svg var");

export function htmlPieces(html: string): Piece[] {
  const pieces: Piece[] = [];
  const open: OpenElement[] = [];
  let boundaries = 0;
  let taken = 0;
  const isTranslating = (): boolean => open.at(-1)?.isTranslated ?? true;
  const take = (kind: Piece["kind"], end: number): Piece => {
    const piece = { kind, html: html.slice(taken, Math.max(end, taken)) };
    taken += piece.html.length;
    if (kind === "boundary") boundaries++;
    if (piece.html !== "") pieces.push(piece);
    return piece;
  };
  const parser: Parser = new Parser(
    {
      ontext(text: string): void {
        // The parser passes over end tags that close nothing.
        const start = parser.endIndex + 1 - text.length;
        if (start > taken) take("boundary", start);
        take(isTranslating() ? "text" : "atom", parser.endIndex + 1);
      },
      onopentag(name: string, attributes: Record<string, string>): void {
        const isTranslated = translates(name, attributes) ?? isTranslating();
        const resumes = isTranslated && !isTranslating();
        const inlineKind = isTranslated && !VOID_INLINE.has(name) ? "open" : "atom";
        const isInline = INLINE.has(name) && !resumes;
        open.push({
          tag: take(isInline ? inlineKind : "boundary", parser.endIndex + 1),
          isTranslated,
          boundaries,
        });
      },
      onclosetag(_: string, isImplied: boolean): void {
        const element = open.pop();
        if (element === undefined) return;
        const { tag } = element;
        // Tags can move with their words only if both lie in one sentence.
        if (tag.kind === "open" && (isImplied || element.boundaries < boundaries)) tag.kind = "boundary";
        const end = isImplied ? taken : html.indexOf(">", parser.endIndex) + 1;
        take(tag.kind === "open" ? "close" : tag.kind, end);
      },
      oncomment: (): void => void take("atom", parser.endIndex + 1),
      onprocessinginstruction: (): void => void take("boundary", parser.endIndex + 1),
    },
    { decodeEntities: false },
  );
  parser.end(html);
  take("boundary", html.length);
  return pieces;
}

/** Nothing, if the element follows its parent. */
function translates(name: string, attributes: Record<string, string>): boolean | undefined {
  const wish = attributes.translate?.toLowerCase();
  if (NEVER_TRANSLATED.has(name) || wish === "no" || /(^|\s)notranslate(\s|$)/.test(attributes.class ?? ""))
    return false;
  if (wish === "yes" || wish === "") return true;
  return NOT_PROSE.has(name) ? false : undefined;
}
