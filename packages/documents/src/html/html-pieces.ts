/** Cuts HTML into pieces that, joined, are the input again, however malformed it is. */
import { Parser } from "htmlparser2";
import type { Document, DocumentOptions } from "../document.js";
import { fixed, type Span, splice } from "../markup/combine.js";
import type { Piece } from "../markup/pieces.js";
import { TEMPLATE } from "../markup/templates.js";
import { type Attributes, holdsProse, primaryLanguage, wishesTranslation } from "./html-attributes.js";
import { attributeValue, textPieces } from "./html-text.js";

export type HtmlOptions = Pick<DocumentOptions, "movesTags" | "sourceLang" | "targetLang">;

interface OpenElement {
  tag: Piece;
  isTranslated: boolean;
  /** How many boundaries came before it. */
  boundaries: number;
}

/** The span is that of its value. */
interface Attribute extends Span {
  name: string;
  quote: string;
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

export function htmlPieces(html: string, options: HtmlOptions): Piece[] {
  const pieces: Piece[] = [];
  const open: OpenElement[] = [];
  const ownLanguages = new Set([primaryLanguage(options.sourceLang)]);
  const isXhtml = /^\s*<\?xml|<html\s[^<>]*xmlns\s*=/.test(html.slice(0, 2000));
  let written: Attribute[] = [];
  let boundaries = 0;
  let taken = 0;
  const isTranslating = (): boolean => open.at(-1)?.isTranslated ?? true;
  const take = (kind: Piece["kind"], end: number): Piece => {
    const piece = { kind, source: html.slice(taken, Math.max(end, taken)) };
    const last = pieces.at(-1);
    taken += piece.source.length;
    if (kind === "boundary") boundaries++;
    if (kind === "text" && last?.kind === "text") last.source += piece.source;
    else if (piece.source !== "") pieces.push(piece);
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
      onattribute(name: string, value: string, quote?: string | null): void {
        const end = parser.endIndex - (quote ? 1 : 0);
        if (value !== "") written.push({ name, quote: quote ?? "", start: end - value.length, end });
      },
      onopentag(name: string, attributes: Attributes): void {
        const language = primaryLanguage(attributes.lang ?? attributes["xml:lang"]);
        if (name === "html" || name === "body") ownLanguages.add(language);
        const isForeign = options.sourceLang !== undefined && language && !ownLanguages.has(language);
        const wish = wishesTranslation(attributes) ?? (isForeign ? false : undefined);
        const isTranslated =
          !NEVER_TRANSLATED.has(name) && (wish ?? (isTranslating() && !NOT_PROSE.has(name)));
        const resumes = isTranslated && !isTranslating();
        const inlineKind = isTranslated && !VOID_INLINE.has(name) ? "open" : "atom";
        const start = taken;
        const tag = take(INLINE.has(name) && !resumes ? inlineKind : "boundary", parser.endIndex + 1);
        const values = ((wish ?? isTranslating()) ? written : []).flatMap((attribute) => {
          const document = newValue(
            html.slice(attribute.start, attribute.end),
            attribute,
            name,
            attributes,
            options,
          );
          return document ? [{ ...attribute, document }] : [];
        });
        if (values.length > 0) tag.inner = splice(html, values, { start, end: taken });
        written = [];
        open.push({ tag, isTranslated, boundaries });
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
    { decodeEntities: false, recognizeSelfClosing: isXhtml },
  );
  // The quotes and angle brackets of templates are hidden from the parser.
  parser.end(html.replace(new RegExp(TEMPLATE, "g"), (template) => "?".repeat(template.length)));
  take("boundary", html.length);
  return pieces.flatMap((piece) => (piece.kind === "text" ? textPieces(piece.source) : [piece]));
}

/** Nothing, if the value stays. */
function newValue(
  value: string,
  { name, quote }: Attribute,
  element: string,
  attributes: Attributes,
  { movesTags, targetLang }: HtmlOptions,
): Document | undefined {
  if (holdsProse(element, name, attributes)) return attributeValue(value, quote, movesTags);
  const isLanguage = (name === "lang" || name === "xml:lang") && primaryLanguage(value) !== undefined;
  if (!isLanguage || NOT_PROSE.has(element) || !primaryLanguage(targetLang)) return undefined;
  return fixed((targetLang as string).replaceAll("_", "-"));
}
