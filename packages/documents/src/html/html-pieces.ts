/** Cuts HTML into pieces that, joined, are the input again, however malformed it is. */
import { languageTag } from "@phrasemill/text";
import { Parser } from "htmlparser2";
import type { Document, DocumentOptions } from "../document.js";
import { fixed, type Span, splice } from "../markup/combine.js";
import type { Piece } from "../markup/pieces.js";
import { TEMPLATE } from "../markup/templates.js";
import {
  type Attributes,
  holdsProse,
  primaryLanguage,
  standsApart,
  wishesTranslation,
} from "./html-attributes.js";
import { directionOf, whenToTurn } from "./html-direction.js";
import { showsIcon } from "./html-icons.js";
import { hasValue, keepValue } from "./html-options.js";
import { attributeValue, textPieces } from "./html-text.js";

export type HtmlOptions = Pick<DocumentOptions, "movesTags" | "sourceLang" | "targetLang">;

interface OpenElement {
  tag: Piece;
  isTranslated: boolean;
  /** How many boundaries came before it. */
  boundaries: number;
  /** Whether it is an icon or lies in one. */
  isIcon: boolean;
  isStyle: boolean;
  /** Its `dir` in the translation, which it may inherit. */
  direction: string;
  /** For a `dir` that changes only if the element turns out to hold text: what then writes its tag. */
  turned?: Document;
  /** How many texts to translate came before it. */
  texts: number;
}

/** An option without a value submits its text. */
interface BareOption {
  tag: Piece;
  text: string;
  /** The index of the first piece that it holds. */
  first: number;
}

/** The span is that of its value. */
interface Attribute extends Span {
  name: string;
  quote: string;
}

type Edit = Span & { document: Document };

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
  const [from, to] = [directionOf(options.sourceLang), directionOf(options.targetLang)];
  let written: Attribute[] = [];
  let option: BareOption | undefined;
  let texts = 0;
  let boundaries = 0;
  let taken = 0;
  const isTranslating = (): boolean => open.at(-1)?.isTranslated ?? true;
  const take = (kind: Piece["kind"], end: number): Piece => {
    const piece: Piece = { kind, source: html.slice(taken, Math.max(end, taken)) };
    if (open.at(-1)?.isIcon) piece.isIcon = true;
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
        if (option) option.text += html.slice(taken, parser.endIndex + 1);
        if (isTranslating() && /\p{L}/u.test(text.replace(/&#?\w+;/g, ""))) texts++;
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
        const end = parser.endIndex + 1;
        const isIcon = open.at(-1)?.isIcon || showsIcon(name, attributes, html.slice(end, end + 200));
        const isTranslated =
          !NEVER_TRANSLATED.has(name) && !isIcon && (wish ?? (isTranslating() && !NOT_PROSE.has(name)));
        const resumes = isTranslated && !isTranslating();
        const inlineKind = isTranslated && !VOID_INLINE.has(name) ? "open" : "atom";
        const isInline = INLINE.has(name) || (isIcon && name.endsWith("-icon"));
        const start = taken;
        const tag = take(isInline && !resumes ? inlineKind : "boundary", end);
        if (isIcon) tag.isIcon = true;
        const isStyle = !standsApart(name, attributes);
        // Links often touch one another, whereas an ending may follow one.
        if (tag.kind === "open") tag.isStyle = isStyle && name !== "a";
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
        const rewritten = (...others: Edit[]): Document =>
          splice(
            html,
            [...values, ...others].sort((a, b) => a.start - b.start),
            { start, end },
          );
        if (values.length > 0) tag.inner = rewritten();
        const direction = attributes.dir?.toLowerCase() ?? open.at(-1)?.direction ?? "ltr";
        const element: OpenElement = { tag, isTranslated, boundaries, isIcon, isStyle, direction, texts };
        if (to && isTranslated && end > start && direction === (to === "rtl" ? "ltr" : "rtl")) {
          const when = whenToTurn(name, attributes, from !== to);
          const turned = when && rewritten(directionEdit(html, end, written, to));
          if (when === "always") [tag.inner, element.direction] = [turned, to];
          else element.turned = turned;
        }
        if (name === "option" && !hasValue(attributes)) option = { tag, text: "", first: pieces.length };
        written = [];
        open.push(element);
      },
      onclosetag(_: string, isImplied: boolean): void {
        const element = open.pop();
        if (element === undefined) return;
        const { tag } = element;
        if (element.turned && element.texts < texts) tag.inner = element.turned;
        if (option?.tag === tag) {
          keepValue(tag, option.text, pieces.slice(option.first));
          option = undefined;
        }
        // Tags can move with their words only if both lie in one sentence.
        if (tag.kind === "open" && (isImplied || element.boundaries < boundaries)) tag.kind = "boundary";
        const end = isImplied ? taken : html.indexOf(">", parser.endIndex) + 1;
        const { isStyle, isIcon } = element;
        Object.assign(take(tag.kind === "open" ? "close" : tag.kind, end), { isStyle, isIcon });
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

/** Changes `dir`, or adds it to the tag that ends at `end`. */
function directionEdit(html: string, end: number, written: readonly Attribute[], direction: string): Edit {
  const stated = written.find(({ name }) => name === "dir");
  if (stated) return { ...stated, document: fixed(direction) };
  const last = end - (html[end - 2] === "/" ? 2 : 1);
  return { start: last, end: last, document: fixed(` dir="${direction}"`) };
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
  const tag = isLanguage && !NOT_PROSE.has(element) && languageTag(targetLang ?? "");
  return tag ? fixed(tag) : undefined;
}
