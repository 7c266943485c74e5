/** What the texts of all traces share. */
import { formatTable } from "./table.js";

/** Four decimals, as in the textbooks. */
export function decimals(value: number): string {
  return value.toFixed(4);
}

/** Four significant digits, for products and other values that can be tiny. */
export function significant(value: number): string {
  const rounded = Number(value.toPrecision(4));
  return rounded !== 0 && Math.abs(rounded) < 1e-4 ? rounded.toExponential() : `${rounded}`;
}

/** Indented under its heading, which also keeps a spreadsheet from reading a word as a formula. */
export async function indentedTable(rows: readonly (readonly string[])[]): Promise<string> {
  return (await formatTable(rows)).replace(/^(?=.)/gm, "  ");
}

export function linksText(links: readonly (readonly number[])[]): string {
  return links.map((link) => link.join("-")).join(" ") || "none";
}

const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;
const LEFT_TO_RIGHT_MARK = "\u200e";
/** The text up to the end of a cell, or to a sign that a trace puts between words. */
const FIELD = /.+?(?= {2}| \|+ | ← |[\])"]|$)/gm;

/**
 * Makes users' words safe to show. A terminal would obey their control characters, and after a right-to-left word
 * it would mirror the columns, and turn t(a | b) into t(b | a).
 */
export function forDisplay(text: string): string {
  const plain = text.replace(/(?![\n\t])\p{Cc}/gu, "\ufffd");
  if (!RIGHT_TO_LEFT.test(plain)) return plain;
  return plain.replace(FIELD, (field) => (RIGHT_TO_LEFT.test(field) ? field + LEFT_TO_RIGHT_MARK : field));
}
