/** Finds selects cheaply, so that a parser is loaded only when its syntax is met. */
import type { SelectParser } from "./select-tree.js";

export const ICU_HEAD: RegExp = /\{\s*[^\s{},]{1,100}\s*,\s*(?:plural|selectordinal|select)\s*,/;
export const FLUENT_HEAD: RegExp = /\{\s*(?:[$-][\w.-]{1,100}|[A-Z][\w-]{0,60}\([^(){}]{0,200}\))\s*->/;

export function hasSelect(text: string): boolean {
  return text.includes("{") && (ICU_HEAD.test(text) || FLUENT_HEAD.test(text));
}

const parsers: { icu?: SelectParser; fluent?: SelectParser } = {};

/** Loads the parsers that these texts need, so that `parserFor` need not wait. */
export async function loadParsersFor(texts: Iterable<string>): Promise<void> {
  for (const text of texts) {
    if (!hasSelect(text)) continue;
    if (ICU_HEAD.test(text)) parsers.icu ??= (await import("./icu.js")).parseIcu;
    else parsers.fluent ??= (await import("./fluent.js")).parseFluent;
  }
}

/** The text must have a select. */
export function parserFor(text: string): SelectParser {
  const parser = ICU_HEAD.test(text) ? parsers.icu : parsers.fluent;
  if (parser === undefined) throw new Error("a text with a select must go through loadParsersFor first");
  return parser;
}
