/**
 * CommonMark with the extensions of GitHub and of site generators. Each translated block is parsed again, and is written in the plainest
 * spelling that gives back its own text and markup, so the parser has the last word on what is safe.
 */
import { FileError } from "@phrasemill/runtime/portable";
import type { Document, DocumentOptions, Output } from "../document.js";
import { htmlPieces } from "../html/html-pieces.js";
import { writtenAsHtml } from "../html/html-text.js";
import { rewrite, type Span, splice } from "../markup/combine.js";
import { type Arranged, isTranslated } from "../markup/pieces.js";
import { runningText } from "../markup/running-text.js";
import { lineFinder } from "../resources/resource.js";
import { FRONT_MATTER, frontMatterTexts } from "./front-matter.js";
import { HeadingAnchors } from "./heading-anchors.js";
import { InlineReader } from "./markdown-pieces.js";
import { MarkdownParser, tokensOf, withoutPrefixes } from "./markdown-tokens.js";
import { asItWas, type Layout, type MarkdownPiece, SPELLINGS, writeInline } from "./markdown-writer.js";
import type { Extension } from "./site-blocks.js";
import { filled, MODULE_CODE, titlesIn } from "./site-syntax.js";
import type { Token } from "./token.js";

const NARROWEST_WRAP = 40;
/** Nothing here can be markup, so the parser need not be asked. */
const PLAIN_WORDS = /^(?!.*www\.|import |export )\p{L}[\p{L}\p{M}\p{N} ,.;?!'’-]*$/iu;

/** What makes a text a block of each type. */
const BLOCKS: Record<string, (text: string) => string> = {
  paragraph: (text) => text,
  atxHeadingText: (text) => `# ${text}`,
  setextHeadingText: (text) => `${text}\n===`,
  tableContent: (text) => `| ${text} |\n|-|`,
};
const TYPES = [
  ...Object.keys(BLOCKS),
  "htmlFlow",
  "definitionTitleString",
  "tableDelimiterRow",
  "siteMarker",
  "mdxJsxFlowTag",
];

export function markdownDocument(file: string, options: DocumentOptions, mdx?: Extension): Document {
  const source = file.replace(/^\ufeff/, "");
  const [matter] = FRONT_MATTER.exec(source) as RegExpExecArray;
  const parser = new MarkdownParser(options.file, mdx);
  const { root } = parser.document(filled(matter, " ") + source.slice(matter.length));
  const blocks = new Blocks(source, parser, options);
  const tokens = tokensOf(root, ...TYPES);
  const spans = [
    ...frontMatterTexts(matter, options),
    ...(mdx ? tokens : withoutModuleCode(tokens, source)).flatMap((token, index) =>
      blocks.spans(token, index === 0),
    ),
  ];
  const lineOf = lineFinder(source);
  const entries = spans
    .map(({ start, document }) => ({ line: lineOf(start), messageCount: document.messages.length }))
    .filter(({ messageCount }) => messageCount > 0);
  const byteOrderMark = file.slice(0, file.length - source.length);
  return { ...rewrite(splice(source, spans), (text) => byteOrderMark + text), entries };
}

/** Docusaurus reads `.md` as MDX too, so imports and exports are found there. */
function withoutModuleCode(tokens: readonly Token[], source: string): Token[] {
  let codeEnd = 0;
  return tokens.filter(({ start }) => {
    MODULE_CODE.lastIndex = start;
    if (start >= codeEnd && /^[\r\n]?$/.test(source[start - 1] ?? "") && MODULE_CODE.test(source))
      codeEnd = MODULE_CODE.lastIndex;
    return start >= codeEnd;
  });
}

class Blocks {
  private readonly reader: InlineReader;
  private readonly anchors: HeadingAnchors;

  constructor(
    private readonly source: string,
    private readonly parser: MarkdownParser,
    private readonly options: DocumentOptions,
  ) {
    this.reader = new InlineReader(source, options.movesTags);
    this.anchors = new HeadingAnchors(source);
  }

  spans(token: Token, isFirst: boolean): (Span & { document: Document })[] {
    if (token.type === "tableDelimiterRow") return [];
    if (token.type === "siteMarker") return this.titles(token);
    if (token.type === "mdxJsxFlowTag") {
      const document = this.reader.properties(token);
      return document ? [{ ...token, document }] : [];
    }
    if (token.type.endsWith("HeadingText")) return [this.heading(token, isFirst)];
    return [{ ...token, document: this.read(token) }];
  }

  private heading(token: Token, isFirst: boolean): Span & { document: Document } {
    const { start, end } = token;
    const isTitle = isFirst && !/##[ \t]+$/.test(this.source.slice(0, start));
    const anchorsFor = this.anchors.next(this.source.slice(start, end), this.reader.pieces(token), isTitle);
    return { start, end, document: rewrite(this.read(token), (text) => anchorsFor(text) + text) };
  }

  /** Generators differ in their escapes, so a title gets no quotes or brackets that could end it. */
  private titles(marker: Token): (Span & { document: Document })[] {
    const signsOf = (text: string): string =>
      text.replace(/\[[^[\]]*\]/g, (pair) => pair.slice(1, -1)).replace(/[^"[\]]/g, "");
    return titlesIn(this.source.slice(marker.start, marker.end)).flatMap((title) => {
      const [start, end] = [marker.start + title.start, marker.start + title.end];
      return this.blocksIn(this.source.slice(start, end), start, marker.line)
        .filter(({ type }) => type === "paragraph")
        .map((token) => {
          const source = this.source.slice(token.start, token.end);
          const document = rewrite(this.read(token), (text, output) => {
            const written = source.includes('"') ? text : text.replaceAll('"', "'");
            return signsOf(written) === signsOf(source) ? written : leave(token, source, output);
          });
          return { ...token, document };
        });
    });
  }

  /** A text that does not parse has none. */
  private blocksIn(text: string, offset?: number, line?: number): Token[] {
    try {
      return tokensOf(this.parser.part(text, offset, line).root, ...TYPES);
    } catch (error) {
      if (error instanceof FileError) return [];
      throw error;
    }
  }

  private read(token: Token): Document {
    const source = this.source.slice(token.start, token.end);
    if (token.type === "htmlFlow") return this.html(token, source);
    if (token.type === "definitionTitleString") return this.reader.label(token).document;
    const pieces = this.reader.pieces(token);
    return rewrite(runningText(pieces, this.options.movesTags), (arranged, output) => {
      if (!isTranslated(arranged)) return asItWas(arranged);
      const layout = layoutOf(pieces, source);
      const expected = outline(arranged);
      for (const spelling of SPELLINGS) {
        const written = writeInline(arranged, spelling, layout);
        const isPlain = arranged.every((item) => typeof item === "string") && PLAIN_WORDS.test(written);
        if (isPlain || this.outlineOf(written, token.type) === expected)
          return this.followsDefinition(token) ? written.replace(/^["'(]/, "\\$&") : written;
      }
      return leave(token, source, output);
    });
  }

  /** There a text in quotes would become the definition's title. */
  private followsDefinition({ start }: Token): boolean {
    return /\]:.*(?:\r\n?|\n)[ \t>]*$/.test(this.source.slice(Math.max(0, start - 2000), start));
  }

  private outlineOf(written: string, type: string): string | undefined {
    const source = BLOCKS[type](withoutPrefixes(written));
    const [block] = this.blocksIn(source);
    return block?.type === type ? outline(new InlineReader(source, true).pieces(block)) : undefined;
  }

  /** The first tag stays first, since it is what makes the block HTML. */
  private html(token: Token, source: string): Document {
    const quoted = /(\r\n?|\n)[ \t]*>[ \t>]*/.exec(source)?.[0];
    const isQuoted = quoted !== undefined && tokensOf(token, "blockQuotePrefix").length > 0;
    const html = isQuoted ? withoutPrefixes(source) : source;
    const pieces = htmlPieces(html, this.options);
    pieces.splice(pieces.findIndex(({ kind }) => kind !== "text") + 1, 0, { kind: "boundary", source: "" });
    return rewrite(writtenAsHtml(pieces, this.options.movesTags), (written) => {
      if (written === html) return source;
      return isQuoted ? written.replaceAll("\n", quoted) : written;
    });
  }
}

function leave({ line }: Token, source: string, output?: Output): string {
  output?.leftUntranslated(line, "its translation cannot be written with the same Markdown");
  return source;
}

/** The text and the markup, however they are spelt and wrapped. */
function outline(items: Arranged<MarkdownPiece>): string {
  const parts = items.map((item) => {
    if (typeof item === "string") return item;
    if (item.element !== undefined) return `\0<${item.kind === "close" ? "/" : ""}${item.element}>\0`;
    // The box of a task is one only within its list, and brackets are a pair only if they match.
    if (/^(?:\[[ xX]\]|\[|\])$/.test(item.fullReference ?? item.source)) return item.source;
    return item.text ?? `\0${withoutPrefixes(item.fullReference ?? item.source)}\0`;
  });
  return parts.join("").replace(/\s/g, "");
}

function layoutOf(pieces: readonly MarkdownPiece[], source: string): Layout {
  const texts = pieces.filter(({ kind }) => kind === "text");
  const spelt = new Map(
    texts.flatMap(({ text = "", source }) =>
      text !== source && /^[&\\]/.test(source) ? [[text, source]] : [],
    ),
  );
  const lineBreak = texts.find((piece) => /[\r\n]/.test(piece.source))?.source.replace(/^[ \t]+/, "");
  const width = withoutPrefixes(source)
    .split("\n")
    .reduce((widest, { length }) => Math.max(widest, length), NARROWEST_WRAP);
  return { spelt, wrap: lineBreak === undefined ? undefined : { lineBreak, width } };
}
