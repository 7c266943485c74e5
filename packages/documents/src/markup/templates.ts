import type { Span } from "./combine.js";

/** None runs past the end of a script, a style or a comment, where its opening characters may mean something else. */
const INSIDE = String.raw`(?:(?!<\/script|<\/style|-->|\{[{%#])[^]){0,1000}?`;

/** Jinja, Liquid, Handlebars, Go, ERB and PHP. */
export const TEMPLATE: string = [
  String.raw`\{\{\{?${INSIDE}\}\}\}?|\{%${INSIDE}%\}|\{#${INSIDE}#\}`,
  String.raw`<%(?:(?!<%)[^])*?%>|<\?(?:php\b|=)[^]*?(?:\?>|$(?![^]))`,
].join("|");

const STATEMENT =
  /^(?:\{[%#]|<%(?![=-])|<\?php(?!\s+echo\b)|\{\{[-~\s]*(?:[#/^!<>%]|(?:if|else|end|range|with|define|block)\b))/;

export interface Template extends Span {
  /** A value stands in its sentence, and a statement ends it. */
  kind: "atom" | "boundary";
}

export function templateKind(source: string): Template["kind"] {
  return STATEMENT.test(source) ? "boundary" : "atom";
}

export function templatesIn(text: string): Template[] {
  return Array.from(text.matchAll(new RegExp(TEMPLATE, "g")), ({ 0: source, index }) => ({
    start: index,
    end: index + source.length,
    kind: templateKind(source),
  }));
}
