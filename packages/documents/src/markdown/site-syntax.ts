/** What site generators add to Markdown. The patterns go by shape, so no generator has to be named. */
import type { Span } from "../markup/combine.js";
import { TEMPLATE } from "../markup/templates.js";

const ATTRIBUTE = String.raw`(?:[#.][\p{L}\w][\p{L}\w:.-]*|data-[\w-]+(?!=)|[\w-]*=(?:"[^"\r\n]*"|'[^'\r\n]*'|[^\s"'{}]+))`;
/** An attribute list, such as `{ #id .class width="300" }`. */
const ATTRIBUTES = String.raw`(?:(?<=[)\]])\{[\w -]{1,200}\}|\{(?:[:.][^{}\r\n]{0,200}|-|#[\w-][^{}\r\n]{0,200}| *${ATTRIBUTE}(?: [^{}\r\n]{0,400})?)\})`;
const SHORTCODE = String.raw`\{\{[<%]\s*[/\w](?:(?!\{\{[<%])[^]){0,4000}?[>%]\}\}`;
const braces = (depth: number): string =>
  String.raw`\{(?:(?!\x60{3})[^{}]${depth > 1 ? `|${braces(depth - 1)}` : ""})*\}`;
/** A component with expressions, or a comment, in a `.md` file. Neither is HTML, so they would be read as words. */
const JSX = String.raw`<[A-Z][\w.]*\s[^<>{}\x60]*(?:${braces(6)}[^<>{}\x60]*)+>|\{\/\*[^{}\x60]*\*\/\}`;
const FORMULA = String.raw`\$\$[^$]{1,2000}\$\$|(?<![\w$])\$(?=\S)[^$\n]{1,200}(?<=[^\s\\])\$(?!\w)`;
const CITATION = String.raw`\[(?:[^[\]@]{0,100}[\s;])?-?@[\p{L}\w{][^[\]]{0,300}\]|(?<![^\s(])@[\p{L}\w]+(?:[:./-][\p{L}\w]+)*(?: \[[^[\]]{1,40}\](?![([]))?`;

/** A pair of tags holds code if its name or an argument says so. Docsy's tab panes do unless they say otherwise. */
const CODE_NAME =
  /^(?:highlight\w*|(?:[\w-]*[_-]|source)?code(?:[_-]?(?:block|toggle|snippet|tabs?))?|mermaid|plantuml|graphviz|goat|e?charts?|math|[kl]atex|(?:raw)?html|css|js|script|style|terminal|command|console|shell|bash|comment|[\w-]+\.inline)$/i;
const CODE_ARGUMENT = /\s(?:code)?lang(?:uage)?=|\btabpane\b(?!.*\btext="?true)/;
const PAIRED_TAG = /\{(?:\{[<%]|%-?)\s*(\/\s*|end)?([\w.-]+)(?:(?!\{[{%]).){0,1000}?(?:[>%]\}\}|%\})/gs;

/** Each group is named for the token that it becomes. The others are formulas, wiki links, citations, values, icons and keys. */
export const INLINE: RegExp = new RegExp(
  [
    `(?<shortcode>${SHORTCODE})`,
    String.raw`(?<attributes>(?!\{#[^{}]*#\})${ATTRIBUTES})`,
    `(?<template>${TEMPLATE})`,
    String.raw`(?<boundary>${JSX}|(?<=^[ \t>]{0,40})(?:\[![A-Za-z]+\][+-]?|\[TOC\]|%(?= ))|\[#[\w-]+\]$)`,
    FORMULA,
    String.raw`\[\[[^[\]\n]{1,200}\]\]|\[[^[\]\n]{1,200}\]\[\]`,
    CITATION,
    String.raw`\{[\w$]+(?:\.[\w$]+)+\}`,
    String.raw`(?<![\w:]):[a-z][\w+-]*:(?![\w:])|(?<![\w+])\+\+\w[\w+-]{0,60}\+\+`,
  ].join("|"),
  "gmu",
);

/** The start of a block whose body is indented: an admonition, a tab, or the definition of a term. */
export const INDENTED_BLOCK: RegExp =
  /(?:(?:!!!|\?\?\?\+?) ?[\w-]+(?: .*)?|(?:!!!|\?\?\?\+?|===[!+]{0,2}) +".*")[ \t]*$|:[ \t]{1,3}(?=\S)/my;

/** A line that is no part of any paragraph: a fence, a lone tag or attribute list, an inclusion or an abbreviation. */
export const MARKER_LINE: RegExp = new RegExp(
  String.raw`(?::{3}.*|::[a-z][\w-]*(?:[[{].*)?|\/{3,}(?: *[\w-]+ *(?:\|.*)?)?|(?:\{\{[<%](?:(?![>%]\}\}).)*[>%]\}\}[ \t]*)+|${ATTRIBUTES}|(?:-+8<-+|<<<) .*|\*\[[^\]\r\n]+\]:.*|!!! .*|<\w+ (?:[^<>\r\n]* )?markdown(?:=["']?(?:1|block)["']?)?(?: [^<>\r\n]*)?>)[ \t]*$`,
  "muy",
);

const TITLE_ARGUMENT =
  /(?<=\s(?:title|caption|summary|alt)="|^\{\{[<%] ?(?:tab|details|expand|(?:notice|admonition|alert|callout) "?\w+"?) ")(?:[^"\\\r\n]|\\.)+(?=")/g;
const TITLE =
  /^(?:[!?=]{3}[^"]*"(.+)"|:{3,} *[\w-]+(?:\[(.+)\](?:\{.*\})?|[ \t]+([^\s:{](?:.*?\S)??)(?: *\{[^{}]*\})?(?: +:{3,})?)|\/{3,} *[\w-]+ *\| *(.+)|\*\[[^\]]+\]: *(.+))$/d;

/** Where a marker has text for the reader. */
export function titlesIn(marker: string): Span[] {
  const title = TITLE.exec(marker.trimEnd())?.indices?.slice(1).find(Boolean);
  if (title !== undefined) return [{ start: title[0], end: title[1] }];
  return Array.from(marker.matchAll(TITLE_ARGUMENT), ({ 0: text, index }) => ({
    start: index,
    end: index + text.length,
  }));
}

/** The pairs of template tags that hold code, tags included. */
export function codeIn(source: string): Span[] {
  const spans: Span[] = [];
  const starts = new Map<string, number>();
  for (const { 0: tag, 1: closes, 2: name, index } of source.matchAll(PAIRED_TAG)) {
    const start = starts.get(name);
    starts.delete(name);
    if (closes && start !== undefined) {
      while ((spans.at(-1)?.end ?? 0) > start) spans.pop();
      spans.push({ start, end: index + tag.length });
    } else if (!closes && source[index - 1] !== "`" && (CODE_NAME.test(name) || CODE_ARGUMENT.test(tag))) {
      starts.set(name, index);
    }
  }
  return spans;
}

/** Other characters in place of a text keep the offsets and the line numbers. */
export function filled(text: string, filler: string): string {
  return text.replace(/[^\r\n]/g, filler);
}

const OPAQUE = new RegExp(
  String.raw`${SHORTCODE}|\{\{[^{}\x60\r\n]{1,300}\}\}|\{%[^{}\x60\r\n]{1,300}%\}|(?=\{[^{}\x60\r\n]*\})${ATTRIBUTES}`,
  "gu",
);

/** Generators expand tags before they parse, so the spaces, brackets and stars in a tag mean nothing to Markdown. */
export function withoutTags(source: string): string {
  let [text, taken] = ["", 0];
  for (const { start, end } of codeIn(source)) {
    const code = source.slice(start, end);
    text += source.slice(taken, start) + filled(code, /[\r\n]/.test(code) ? " " : "x");
    taken = end;
  }
  return (text + source.slice(taken))
    .replace(new RegExp(JSX, "g"), (jsx) => filled(jsx, /[\r\n]/.test(jsx) ? " " : "x"))
    .replace(OPAQUE, (tag) => `{${filled(tag.slice(1, -1), "x")}}`);
}

const NOT_JSX = new RegExp(
  String.raw`<!--(?:(?!<!--)[^])*?-->|\{#[^{}\s]+\}(?=[ \t#]*$)|(?<!["'\x60])(?!\$\{)(?:${FORMULA})`,
  "gm",
);

/** Sites that use MDX also allow comments, the ids of headings and formulas, which its parser would refuse. */
export function withoutMdxAdditions(source: string): string {
  return source.replace(NOT_JSX, (text) => {
    if (text.startsWith("<")) return `{/* ${text.slice(4, -3).replaceAll("*/", "xx")}*/}`;
    return text.includes("`") ? text : text.replace(/[{}<]/g, "x");
  });
}

/** An import or export, up to a blank line after which the code does not go on. */
export const MODULE_CODE: RegExp =
  /(?:import\s+(?:(?:type\s+)?(?:[\w$]+(?:\s*,\s*|\s+))?(?:\{[^{}]*\}\s*|\*\s*as\s+[\w$]+\s+)?from\s*)?["'][^"'\r\n]*["'](?= *(?:[;/]|with\b|assert\b|$))|export\s+(?:(?:const|let|var)\s+(?:[\w$]+\s*[=:]|[{[])|(?:async\s+)?function\b[\s\w$*]*\(|class\s+[\w$]+\s+(?:\{|extends)|default\s+(?:[({[<]|(?:async\s+)?function\b|class\b|[\w$.]+(?:[(;]|$))|\{|\*\s+(?:from|as)\b)).*(?:(?:\r\n?|\n)(?![#\r\n]|[ \t]+$).+|\s{0,200}[\r\n](?=[ \t]+\S|[)}\]]).+)*/my;
