/** Cuts the inline content of a Markdown block into pieces. */
import { decodeHTML } from "entities";
import type { Document } from "../document.js";
import { htmlPieces } from "../html/html-pieces.js";
import { rewrite, type Span, splice } from "../markup/combine.js";
import { lineBreakText, type Piece } from "../markup/pieces.js";
import { runningText } from "../markup/running-text.js";
import { TEMPLATE, templateKind } from "../markup/templates.js";
import { childOf, type Token, tokensOf } from "./markdown-tokens.js";
import { type MarkdownPiece, writeLabel } from "./markdown-writer.js";

const EMPHASIS: Record<string, string | undefined> = {
  emphasis: "em",
  strong: "strong",
  strikethrough: "del",
};
const LINE_PARTS =
  /^(lineEnding|linePrefix|lineSuffix|blockQuotePrefix|listItemIndent|gfmFootnoteDefinitionIndent)$/;

/** What site generators add to Markdown, and stays in place: alerts, admonitions, attributes, tables of contents. */
const DIRECTIVE = String.raw`(?<=^[ \t>]{0,40})(?:\[![A-Za-z]+\][+-]?|\[TOC\]|:{3,}[\w{}.-]*|[!?]{3}\+? [\w-]+)|\{(?:#[\w-]|[:.])[^{}\n]{0,200}\}`;
/** Formulas and wiki links. */
const VERBATIM = String.raw`\$\$[^$]{1,2000}\$\$|(?<![\w$])\$(?=\S)[^$\n]{1,200}(?<=[^\s\\])\$(?!\w)|\[\[[^[\]\n]{1,200}\]\]`;
const EXTENSION = new RegExp(`(?<template>${TEMPLATE})|(?<directive>${DIRECTIVE})|${VERBATIM}`, "gm");

export class InlineReader {
  constructor(
    private readonly source: string,
    private readonly movesTags: boolean,
  ) {}

  pieces(parent: Token | undefined): MarkdownPiece[] {
    const tokens = this.withExtensions(joinLineParts(parent?.children ?? []));
    const asHtml = this.asHtml(tokens);
    return tokens.flatMap((token, index): MarkdownPiece[] => {
      const source = this.slice(token);
      const html = asHtml[index];
      if (token.type !== "htmlText")
        return html.kind === "text" ? this.piecesOf(token) : [{ kind: "atom", source }];
      // At the start of a line, a comment would begin an HTML block.
      const kind = /^<[!?]/.test(source) || html.kind === "text" ? "boundary" : html.kind;
      const inner = html.source === source ? html.inner : undefined;
      const spellBars = (tag: string): string => (source.includes("|") ? tag : tag.replaceAll("|", "&#124;"));
      return [{ kind, source, inner: inner && rewrite(inner, spellBars) }];
    });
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
        { kind: "open", source: this.slice(open), element },
        ...this.pieces(text),
        { kind: "close", source: this.slice(close), element },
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
      case "codeText":
      case "autolink":
      case "gfmFootnoteCall":
        return [{ kind: "atom", source }];
      default:
        return [{ kind: "boundary", source }];
    }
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
    const sources = tokens.map((token) =>
      token.type === "htmlText" ? this.slice(token).replace(/([\r\n])[ \t>]+(?!$)/g, "$1") : "x",
    );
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
    for (const match of this.source.slice(offset, tokens[tokens.length - 1].end).matchAll(EXTENSION)) {
      const [start, end] = [offset + match.index, offset + match.index + match[0].length];
      while (next < tokens.length - 1 && tokens[next].end <= start) result.push(tokens[next++]);
      let last = next;
      while (last < tokens.length - 1 && tokens[last].end < end) last++;
      if (tokens[next].type !== "data" || tokens[last].type !== "data") continue;
      const { template, directive } = match.groups ?? {};
      const type = template ? templateKind(template) : directive ? "boundary" : "atom";
      result.push({ ...tokens[next], end: start }, { ...tokens[next], type, start, end });
      tokens[last] = { ...tokens[last], start: end };
      next = last;
    }
    return [...result, ...tokens.slice(next)].filter(({ start, end }) => start < end);
  }

  private slice({ start, end }: Span): string {
    return this.source.slice(start, end);
  }
}

/** A line ending takes in the blanks before it and the prefix after it. */
function joinLineParts(tokens: readonly Token[]): Token[] {
  const joined: Token[] = [];
  for (const token of tokens) {
    const last = joined.at(-1);
    if (!LINE_PARTS.test(token.type)) joined.push({ ...token });
    else if (last !== undefined && /^(softBreak|hardBreak)/.test(last.type))
      last.end = Math.max(last.end, token.end);
    else joined.push({ ...token, type: "softBreak" });
  }
  return joined;
}
