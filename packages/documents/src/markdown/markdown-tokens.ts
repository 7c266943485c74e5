/** Markdown as a tree of micromark's tokens, which know where every character of the source went. */
import { DEEPEST_XML, FileError } from "@phrasemill/runtime/portable";
import { parse, postprocess, preprocess } from "micromark";
import { gfm } from "micromark-extension-gfm";
import { pairJsx } from "./jsx-elements.js";
import { type Extension, siteBlocks } from "./site-blocks.js";
import { withoutMdxAdditions, withoutTags } from "./site-syntax.js";
import type { Token } from "./token.js";

export interface ParsedMarkdown {
  root: Token;
}

type Events = ReturnType<typeof postprocess>;

const SECTION_LENGTH = 4000;
/** Outside code and HTML, no block runs on into a word or heading after a blank line, or into an item of a list. */
const SECTION_START = /(?<=\n\r?\n)[\p{L}#]|(?<=\n)[-*+] [\p{L}[*`]/gu;

/** Parses a document, and then any text with the labels that the document's links and footnotes may refer to. */
export class MarkdownParser {
  private readonly parser: ReturnType<typeof parse>;
  private readonly labels: string[] = [];
  private readonly footnotes: string[] = [];
  private text = "";

  constructor(
    private readonly file = "",
    private readonly mdx?: Extension,
  ) {
    // Each level of emphasis goes over all that it holds, so the limit must not wait for the tree.
    const limit: Extension = { insideSpan: { null: [{ resolveAll: (events) => this.withinLimit(events) }] } };
    const site = siteBlocks((offset) => this.text.slice(offset));
    this.parser = parse({ extensions: [gfm(), mdx ?? {}, site, limit] });
  }

  /** Goes by sections, since micromark copies all that it has read whenever a list or a quotation ends. */
  document(source: string, sectionLength: number = SECTION_LENGTH): ParsedMarkdown {
    const masked = this.masked(source);
    // JavaScript may run on past any blank line.
    if (this.mdx) return this.tree(source, masked, 0, 1, true);
    const section = (start: number, end: number, line: number, keepsLabels: boolean): ParsedMarkdown =>
      this.tree(source.slice(start, end), masked.slice(start, end), start, line, keepsLabels);
    const sections: (ParsedMarkdown & { labelCount: number })[] = [];
    const labelCount = (): number => this.labels.length + this.footnotes.length;
    for (let [start, line, length] = [0, 1, sectionLength]; start < source.length; ) {
      SECTION_START.lastIndex = start + length;
      const end = SECTION_START.exec(masked)?.index ?? source.length;
      const { root } = section(start, end, line, true);
      if (end < source.length && endsInVerbatim(root)) {
        length = 2 * (end - start);
        continue;
      }
      sections.push({ root, labelCount: labelCount() });
      line += source.slice(start, end).match(/\r\n?|\n/g)?.length ?? 0;
      [start, length] = [end, sectionLength];
    }
    // A link may come before its definition.
    const children = sections.flatMap(({ root, labelCount: known }) => {
      const { start, end, line } = root;
      const isStale = known < labelCount() && source.slice(start, end).includes("[");
      return (isStale ? section(start, end, line, false).root : root).children;
    });
    return { root: { type: "root", start: 0, end: source.length, line: 1, children } };
  }

  part(source: string, offset = 0, line = 1): ParsedMarkdown {
    return this.tree(source, this.masked(source), offset, line, false);
  }

  private masked(source: string): string {
    return this.mdx ? withoutMdxAdditions(source) : withoutTags(source);
  }

  private tree(
    source: string,
    masked: string,
    offset: number,
    line: number,
    keepsLabels: boolean,
  ): ParsedMarkdown {
    const { parser, labels, footnotes } = this;
    const counts = [labels.length, footnotes.length];
    Object.assign(parser, { defined: labels, gfmFootnotes: footnotes, lazy: {} });
    this.text = source;
    const events = this.withinLimit(this.events(masked, line));
    if (!keepsLabels) [labels.length, footnotes.length] = counts;
    const root: Token = { type: "root", start: offset, end: offset + source.length, line, children: [] };
    const path = [root];
    for (const [event, { type, start, end }] of events) {
      if (event === "exit") {
        path.pop();
        continue;
      }
      const token = {
        type,
        start: offset + start.offset,
        end: offset + end.offset,
        line: line - 1 + start.line,
        children: [],
      };
      path[path.length - 1].children.push(token);
      path.push(token);
    }
    if (this.mdx) pairJsx(root, ({ start, end }) => source.slice(start - offset, end - offset));
    return { root };
  }

  private events(text: string, firstLine: number): Events {
    try {
      return postprocess(this.parser.document().write(preprocess()(text, undefined, true)));
    } catch (error) {
      const { reason, ruleId, line = 1 } = error as { reason?: string; ruleId?: string; line?: number };
      if (ruleId === undefined) throw error;
      throw new FileError(this.file, `is not valid MDX (${reason})`, firstLine - 1 + line);
    }
  }

  private withinLimit(events: Events): Events {
    let depth = 1;
    for (const [event] of events) {
      depth += event === "enter" ? 1 : -1;
      if (depth > DEEPEST_XML)
        throw new FileError(this.file, `nests deeper than the limit of ${DEEPEST_XML} elements`);
    }
    return events;
  }
}

/** Whether a block of code or HTML may still be open. */
function endsInVerbatim({ children }: Token): boolean {
  const last = children.findLast(({ type }) => type !== "lineEnding");
  return (
    last?.type === "htmlFlow" || (last?.type === "codeFenced" && tokensOf(last, "codeFencedFence").length < 2)
  );
}

/** The outermost tokens of these types below `token`. */
export function tokensOf(token: Token | undefined, ...types: string[]): Token[] {
  return (token?.children ?? []).flatMap((child) =>
    types.includes(child.type) ? [child] : tokensOf(child, ...types),
  );
}

export function childOf(token: Token | undefined, type: string): Token | undefined {
  return token?.children.find((child) => child.type === type);
}

/** Takes the marks of block quotes and the indentation of lists from the lines after the first. */
export function withoutPrefixes(source: string): string {
  return source.replace(/(?:\r\n?|\n)[ \t>]*/g, "\n");
}
