/** Markdown as a tree of micromark's tokens, which know where every character of the source went. */
import { parse, postprocess, preprocess } from "micromark";
import { gfm } from "micromark-extension-gfm";
import type { Span } from "../markup/combine.js";

export interface Token extends Span {
  type: string;
  line: number;
  children: Token[];
}

export interface ParsedMarkdown {
  root: Token;
  depth: number;
}

const SECTION_LENGTH = 4000;
/** Outside code and HTML, no block runs on into a word or heading after a blank line, or into an item of a list. */
const SECTION_START = /(?<=\n\r?\n)[\p{L}#]|(?<=\n)[-*+] [\p{L}[*`]/gu;

/** Parses a document, and then any text with the labels that the document's links and footnotes may refer to. */
export class MarkdownParser {
  private readonly parser = parse({ extensions: [gfm()] });
  private readonly labels: string[] = [];
  private readonly footnotes: string[] = [];

  /** Goes by sections, since micromark copies all that it has read whenever a list or a quotation ends. */
  document(source: string, sectionLength: number = SECTION_LENGTH): ParsedMarkdown {
    const sections: (ParsedMarkdown & { labelCount: number })[] = [];
    const labelCount = (): number => this.labels.length + this.footnotes.length;
    for (let [start, line, length] = [0, 1, sectionLength]; start < source.length; ) {
      SECTION_START.lastIndex = start + length;
      const end = SECTION_START.exec(source)?.index ?? source.length;
      const section = this.part(source.slice(start, end), start, line, true);
      if (end < source.length && endsInVerbatim(section.root)) {
        length = 2 * (end - start);
        continue;
      }
      sections.push({ ...section, labelCount: labelCount() });
      line += source.slice(start, end).match(/\r\n?|\n/g)?.length ?? 0;
      [start, length] = [end, sectionLength];
    }
    // A link may come before its definition.
    const children = sections.flatMap((section) => {
      const { start, end, line } = section.root;
      const text = source.slice(start, end);
      if (section.labelCount < labelCount() && text.includes("["))
        Object.assign(section, this.part(text, start, line));
      return section.root.children;
    });
    return {
      root: { type: "root", start: 0, end: source.length, line: 1, children },
      depth: sections.reduce((deepest, { depth }) => Math.max(deepest, depth), 0),
    };
  }

  part(source: string, offset = 0, line = 1, keepsLabels = false): ParsedMarkdown {
    const { parser, labels, footnotes } = this;
    const counts = [labels.length, footnotes.length];
    Object.assign(parser, { defined: labels, gfmFootnotes: footnotes, lazy: {} });
    const events = postprocess(parser.document().write(preprocess()(source, undefined, true)));
    if (!keepsLabels) [labels.length, footnotes.length] = counts;
    const root: Token = { type: "root", start: offset, end: offset + source.length, line, children: [] };
    const path = [root];
    let depth = 0;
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
      depth = Math.max(depth, path.push(token));
    }
    return { root, depth };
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
