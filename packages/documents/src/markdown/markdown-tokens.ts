/** Markdown as a tree of micromark's tokens, which know where every character of the source went. */
import { parse, postprocess, preprocess } from "micromark";
import { gfm } from "micromark-extension-gfm";
import type { Span } from "../markup/combine.js";

export interface Token extends Span {
  type: string;
  line: number;
  children: Token[];
}

/** The labels that links and footnotes may refer to. */
export interface Labels {
  defined: string[];
  gfmFootnotes?: string[];
}

const EXTENSIONS = [gfm()];

/** A part of a document is parsed with the `labels` of the whole. */
export function parseMarkdown(
  source: string,
  labels?: Labels,
): { root: Token; labels: Labels; depth: number } {
  const parser = parse({ extensions: EXTENSIONS });
  parser.defined = [...(labels?.defined ?? [])];
  parser.gfmFootnotes = [...(labels?.gfmFootnotes ?? [])];
  const root: Token = { type: "root", start: 0, end: source.length, line: 1, children: [] };
  const path = [root];
  let depth = 0;
  for (const [event, { type, start, end }] of postprocess(
    parser.document().write(preprocess()(source, undefined, true)),
  )) {
    if (event === "exit") {
      path.pop();
      continue;
    }
    const token = { type, start: start.offset, end: end.offset, line: start.line, children: [] };
    path[path.length - 1].children.push(token);
    depth = Math.max(depth, path.push(token));
  }
  return { root, labels: parser, depth };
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
