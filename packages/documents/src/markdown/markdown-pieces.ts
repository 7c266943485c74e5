/** Cuts the inline content of a Markdown block into pieces. */
import { decodeHTML } from "entities";
import type { Document } from "../document.js";
import { htmlPieces } from "../html/html-pieces.js";
import { attributeValue } from "../html/html-text.js";
import { joinWordBreaks } from "../html/word-breaks.js";
import { rewrite, type Span, splice } from "../markup/combine.js";
import { lineBreakText, type Piece } from "../markup/pieces.js";
import { runningText } from "../markup/running-text.js";
import { templateKind } from "../markup/templates.js";
import { shownValues } from "./jsx-elements.js";
import { childOf, tokensOf } from "./markdown-tokens.js";
import { type MarkdownPiece, writeLabel } from "./markdown-writer.js";
import { codeIn, INLINE, titlesIn } from "./site-syntax.js";
import type { Token } from "./token.js";

const EMPHASIS: Record<string, string | undefined> = {
  emphasis: "em",
  strong: "strong",
  strikethrough: "del",
};
const LINE_PARTS =
  /^(lineEnding|linePrefix|lineSuffix|blockQuotePrefix|listItemIndent|gfmFootnoteDefinitionIndent)$/;

const BRACKET = /((?:\^|(?<![\w:]):[a-z][\w-]*)?\[|\](?:\[[^[\]]+\])?)/;

export class InlineReader {
  constructor(
    private readonly source: string,
    private readonly movesTags: boolean,
  ) {}

  pieces(parent: Token | undefined): MarkdownPiece[] {
    const tokens = this.withBrackets(this.withExtensions(joinLineParts(parent?.children ?? [])));
    const asHtml = this.asHtml(tokens);
    const pieces = tokens.flatMap((token, index): MarkdownPiece[] => {
      const source = this.slice(token);
      const html = asHtml[index];
      if (token.type !== "htmlText")
        return html.kind === "text" ? this.piecesOf(token) : [{ kind: "atom", source, isIcon: html.isIcon }];
      // At the start of a line, a comment would begin an HTML block.
      const kind = /^<[!?]/.test(source) || html.kind === "text" ? "boundary" : html.kind;
      const inner = html.source === source ? html.inner : undefined;
      const spellBars = (tag: string): string => (source.includes("|") ? tag : tag.replaceAll("|", "&#124;"));
      const { isIcon, isStyle, beforeTranslation } = html;
      return [
        { kind, source, isIcon, isStyle, beforeTranslation, inner: inner && rewrite(inner, spellBars) },
      ];
    });
    return withAttributesAttached(joinWordBreaks(pieces));
  }

  /** The title of a link or the description of an image. */
  label(token: Token): Span & { document: Document } {
    const quote = token.type === "labelText" ? "" : this.source[token.start - 1];
    const text = runningText(this.pieces(token), this.movesTags);
    return { ...token, document: rewrite(text, (arranged) => writeLabel(arranged, quote)) };
  }

  private piecesOf(token: Token): MarkdownPiece[] {
    const { type, start, end } = token;
    const source = this.slice(token);
    const element = EMPHASIS[type];
    if (element !== undefined) {
      const [open, text, close] = token.children;
      return [
        { kind: "open", source: this.slice(open), element, isStyle: element !== "del" },
        ...this.pieces(text),
        { kind: "close", source: this.slice(close), element, isStyle: element !== "del" },
      ];
    }
    switch (type) {
      case "data":
        return [{ kind: "text", source, text: source }];
      case "characterEscape":
        return [{ kind: "text", source, text: source[1] }];
      case "characterReference":
        return [{ kind: "text", source, text: decodeHTML(source) }];
      case "softBreak":
        return [{ kind: "text", source, text: lineBreakText(this.source[start - 1], this.source[end]) }];
      case "link":
      case "image":
        return this.link(token);
      case "literalAutolink":
      case "atom":
        return [{ kind: "atom", source, needsSpace: true }];
      case "open":
      case "close":
        return [{ kind: type, source, inner: type === "open" ? this.properties(token) : undefined }];
      case "mdxJsxTextTag":
        return [{ kind: "boundary", source, inner: this.properties(token) }];
      case "attributes":
        return [{ kind: "boundary", source, isAttributes: true }];
      case "shortcode":
        return [
          {
            kind: /[\r\n]/.test(source) ? "boundary" : templateKind(source),
            source,
            inner: this.arguments(token),
          },
        ];
      case "mdxTextExpression":
        return [{ kind: /^(?:<!--|\{\s*\/\*)/.test(source) ? "boundary" : "atom", source }];
      case "verbatim":
        return [{ kind: "atom", source, inner: this.properties(token) }];
      case "codeText":
      case "autolink":
      case "gfmFootnoteCall":
        return [{ kind: "atom", source }];
      default:
        return [{ kind: "boundary", source }];
    }
  }

  /** A JSX tag with the values that a reader sees. Its strings have HTML's escapes. */
  properties(tag: Token): Document | undefined {
    const values = shownValues(tag, (part) => this.slice(part)).map((value) => ({
      ...value,
      document: attributeValue(this.slice(value), this.source[value.start - 1], this.movesTags),
    }));
    return values.length > 0 ? splice(this.source, values, tag) : undefined;
  }

  /** The titles among a shortcode's arguments. */
  private arguments(token: Token): Document {
    const titles = titlesIn(this.slice(token)).map((title) => {
      const [start, end] = [token.start + title.start, token.start + title.end];
      return this.label({ ...token, start, end, children: [{ ...token, type: "data", start, end }] });
    });
    return splice(
      this.source,
      titles.filter((title) => !this.slice(title).includes("\\")),
      token,
    );
  }

  /** A link whose text is also its label, as in `[manual]`, needs that label spelt out once the text changes. */
  private link(token: Token): MarkdownPiece[] {
    const text = childOf(childOf(token, "label"), "labelText");
    if (text === undefined || text.start === text.end) return [{ kind: "atom", source: this.slice(token) }];
    const tail = { start: text.end, end: token.end };
    const titles = tokensOf(childOf(token, "resource"), "resourceTitleString").map((title) =>
      this.label(title),
    );
    const fullReference = /^\](\[\])?$/.test(this.slice(tail)) ? `][${this.slice(text)}]` : undefined;
    if (token.type === "link") {
      return [
        { kind: "open", source: "[" },
        ...this.pieces(text),
        { kind: "close", source: this.slice(tail), inner: splice(this.source, titles, tail), fullReference },
      ];
    }
    const source = this.slice(token);
    const inner = rewrite(splice(this.source, [this.label(text), ...titles], token), (image) =>
      image === source || !fullReference ? image : image.slice(0, tail.start - tail.end) + fullReference,
    );
    return [{ kind: "atom", source, inner }];
  }

  /** For each token, the piece that it lies in when the raw HTML among them is read as such. */
  private asHtml(tokens: readonly Token[]): Piece[] {
    if (!tokens.some(({ type }) => type === "htmlText"))
      return tokens.map(() => ({ kind: "text", source: "" }));
    const sources = tokens.map((token, index) => {
      if (token.type === "htmlText") return this.slice(token).replace(/([\r\n])[ \t>]+(?!$)/g, "$1");
      // Only an option's own text matters to its tag.
      const isOption = index > 0 && /^<option\b/i.test(this.slice(tokens[index - 1]));
      return isOption ? this.slice(token).replaceAll("<", "&lt;") : "x";
    });
    const pieces = htmlPieces(sources.join(""), { movesTags: this.movesTags });
    let [index, offset] = [0, 0];
    return sources.map(({ length }) => {
      offset += length;
      while (offset > pieces[index].source.length) offset -= pieces[index++].source.length;
      return pieces[index];
    });
  }

  /** Makes one token of each extension that begins and ends in plain text. */
  private withExtensions(tokens: Token[]): Token[] {
    if (tokens.length === 0) return tokens;
    const offset = tokens[0].start;
    const result: Token[] = [];
    let next = 0;
    for (const extension of extensionsIn(this.source.slice(offset, tokens[tokens.length - 1].end))) {
      const [type, start, end] = [extension.type, offset + extension.start, offset + extension.end];
      if (start < tokens[next].start) continue;
      while (next < tokens.length - 1 && tokens[next].end <= start) result.push(tokens[next++]);
      let last = next;
      while (last < tokens.length - 1 && tokens[last].end < end) last++;
      if (tokens[next].type !== "data" || tokens[last].type !== "data") continue;
      result.push({ ...tokens[next], end: start }, { ...tokens[next], type, start, end });
      tokens[last] = { ...tokens[last], start: end };
      next = last;
    }
    return [...result, ...tokens.slice(next)].filter(({ start, end }) => start < end);
  }

  /**
   * Makes pairs of brackets that are no link, so that they keep their words and spaces. They may be Pandoc's spans
   * or notes, or links whose labels the site defines.
   */
  private withBrackets(tokens: readonly Token[]): Token[] {
    const result: Token[] = [];
    const unclosed: Token[] = [];
    for (const token of tokens) {
      let end = token.start;
      for (const text of token.type === "data" ? this.slice(token).split(BRACKET) : [this.slice(token)]) {
        const part = { ...token, start: end, end: end + text.length };
        end = part.end;
        if (text !== "") result.push(part);
        if (token.type !== "data") continue;
        if (text.endsWith("[")) unclosed.push(part);
        const open = text.startsWith("]") ? unclosed.pop() : undefined;
        if (open !== undefined)
          [open.type, part.type] = this.slice(open) === "^[" ? ["boundary", "boundary"] : ["open", "close"];
      }
    }
    return result;
  }

  private slice({ start, end }: Span): string {
    return this.source.slice(start, end);
  }
}

/** They come in order. Code comes before the tag that opens it, and so takes that tag in. */
function extensionsIn(text: string): (Span & { type: string })[] {
  const others = Array.from(text.matchAll(INLINE), ({ 0: source, index, groups = {} }) => {
    const type = Object.keys(groups).find((name) => groups[name] !== undefined) ?? "atom";
    return {
      type: type === "template" ? templateKind(source) : type,
      start: index,
      end: index + source.length,
    };
  });
  const code = codeIn(text).map((span) => ({ ...span, type: "verbatim" }));
  return [...code, ...others].sort((a, b) => a.start - b.start);
}

/** An attribute list belongs to the link, image, code or emphasis that it touches, and moves with it. */
function withAttributesAttached(pieces: readonly MarkdownPiece[]): MarkdownPiece[] {
  const result: MarkdownPiece[] = [];
  for (const piece of pieces) {
    const last = result.at(-1);
    if (piece.isAttributes && (last?.kind === "atom" || last?.kind === "close")) {
      last.source += piece.source;
      last.fullReference &&= last.fullReference + piece.source;
      last.inner &&= rewrite(last.inner, (source) => source + piece.source);
    } else result.push(piece);
  }
  return result;
}

/** A line ending takes in the blanks before it and the prefix after it. */
function joinLineParts(tokens: readonly Token[]): Token[] {
  const joined: Token[] = [];
  for (const token of tokens) {
    const last = joined.at(-1);
    if (token.type === "data" && last?.type === "data") last.end = token.end;
    else if (!LINE_PARTS.test(token.type)) joined.push({ ...token });
    else if (last !== undefined && /^(softBreak|hardBreak)/.test(last.type))
      last.end = Math.max(last.end, token.end);
    else joined.push({ ...token, type: "softBreak" });
  }
  return joined;
}
