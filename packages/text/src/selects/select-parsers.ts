/** Finds selects cheaply, so that a parser is loaded only when its syntax is met. */
import type { SelectParser } from "./select-tree.js";

export const ICU_HEAD: RegExp = /\{\s*[^\s{},]{1,100}\s*,\s*(?:plural|selectordinal|select)\s*,/;
export const FLUENT_HEAD: RegExp = /\{\s*(?:[$-][\w.-]{1,100}|[A-Z][\w-]{0,60}\([^(){}]{0,200}\))\s*->/;

export function hasSelect(text: string): boolean {
  return text.includes("{") && (ICU_HEAD.test(text) || FLUENT_HEAD.test(text));
}

/** For a text that has a select. */
export async function parserFor(text: string): Promise<SelectParser> {
  return ICU_HEAD.test(text)
    ? (await import("./icu.js")).parseIcu
    : (await import("./fluent.js")).parseFluent;
}
