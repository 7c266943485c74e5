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
