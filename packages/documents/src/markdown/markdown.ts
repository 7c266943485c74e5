/**
 * CommonMark with GitHub's extensions. Each translated block is parsed again, and is written in the plainest
 * spelling that gives back its own text and markup, so the parser has the last word on what is safe.
 */
import { DEEPEST_XML, FileError } from "@phrasemill/runtime";
import type { Document, DocumentOptions, Output } from "../document.js";
import { htmlPieces } from "../html/html-pieces.js";
import { writtenAsHtml } from "../html/html-text.js";
import { rewrite, splice } from "../markup/combine.js";
import { type Arranged, isTranslated } from "../markup/pieces.js";
import { runningText } from "../markup/running-text.js";
import { InlineReader } from "./markdown-pieces.js";
import { MarkdownParser, type Token, tokensOf, withoutPrefixes } from "./markdown-tokens.js";
import { asItWas, type Layout, type MarkdownPiece, SPELLINGS, writeInline } from "./markdown-writer.js";

const FRONT_MATTER =
  /^\ufeff?(?:(---|\+\+\+)[ \t]*(?:\r\n?|\n)(?=[^\r\n]|\s*[\w-]+ *[:=])[\s\S]*?(?<=[\r\n])(?:\1|\.\.\.)[ \t]*(?![^\r\n]))?/;
/** Jekyll's code blocks. */
const HIGHLIGHTED = /^\{%-? *highlight\b(?:(?!\{%-? *highlight)[\s\S])*?\{%-? *endhighlight *-?%\}/gm;
const NARROWEST_WRAP = 40;
/** Nothing here can be markup, so the parser need not be asked. */
const PLAIN_WORDS = /^(?!.*www\.)\p{L}[\p{L}\p{M}\p{N} ,.;?!'’-]*$/iu;

/** What makes a text a block of each type. */
const BLOCKS: Record<string, (text: string) => string> = {
  paragraph: (text) => text,
  atxHeadingText: (text) => `# ${text}`,
  setextHeadingText: (text) => `${text}\n===`,
  tableContent: (text) => `| ${text} |\n|-|`,
};
const TYPES = [...Object.keys(BLOCKS), "htmlFlow", "definitionTitleString", "tableDelimiterRow"];

export function markdownDocument(source: string, options: DocumentOptions): Document {
  // Blanks in place of what is no Markdown keep the offsets and the line numbers.
  const blank = (text: string): string => text.replace(/[^\r\n]/g, " ");
  const start = source.startsWith("\ufeff") ? 1 : 0;
  const body = source.replace(FRONT_MATTER, blank).replace(HIGHLIGHTED, blank).slice(start);
  const parser = new MarkdownParser();
  const { root, depth } = parser.document(body);
  if (depth > DEEPEST_XML)
    throw new FileError(options.file, `nests deeper than the limit of ${DEEPEST_XML} elements`);
  const blocks = new Blocks(source.slice(start), parser, options);
  const spans = tokensOf(root, ...TYPES).flatMap((token) =>
    token.type === "tableDelimiterRow"
      ? []
      : [
          {
            start: token.start + start,
            end: token.end + start,
            line: token.line,
            document: blocks.read(token),
          },
        ],
  );
  const entries = spans
    .map(({ line, document }) => ({ line, messageCount: document.messages.length }))
    .filter(({ messageCount }) => messageCount > 0);
  return { ...splice(source, spans), entries };
}

class Blocks {
  private readonly reader: InlineReader;

  constructor(
    private readonly source: string,
    private readonly parser: MarkdownParser,
    private readonly options: DocumentOptions,
  ) {
    this.reader = new InlineReader(source, options.movesTags);
  }

  read(token: Token): Document {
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
    const [block] = tokensOf(this.parser.part(source).root, ...TYPES);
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
    // The box of a task is one only within its list.
    if (/^\[[ xX]\]$/.test(item.source)) return item.source;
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
