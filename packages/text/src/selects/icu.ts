/** ICU MessageFormat: `{count, plural, one {# file} other {# files}}`. */
import {
  type MessageFormatElement,
  type PluralElement,
  parse,
  type SelectElement,
  TYPE,
} from "@formatjs/icu-messageformat-parser";
import type { Branch, ParsedMessage, Select, SelectHead, SelectNode } from "./select-tree.js";

const OPTIONS = {
  captureLocation: true,
  ignoreTag: true,
  requiresOtherClause: false,
  shouldParseSkeletons: false,
} as const;

/** Gives nothing for a text that is not well formed, or is nested too deeply for the stack. */
export function icuElements(text: string): MessageFormatElement[] | undefined {
  try {
    return parse(text, OPTIONS);
  } catch {
    return undefined;
  }
}

/** Some programs show both of two apostrophes, so one is doubled only where it must be, or as the source does. */
export function icuEscape(source: string): (plain: string, within?: SelectHead) => string {
  const apostrophes = source.includes("''") ? /'/g : /'(?=['{}<>#|]|$)|(?<=^|['{}#])'/g;
  return (plain, within) =>
    plain.replace(apostrophes, "''").replace(isPlural(within) ? /[{}#][{}#']*/g : /[{}][{}']*/g, "'$&'");
}

export function parseIcu(text: string): ParsedMessage | undefined {
  let nodes: SelectNode[];
  try {
    nodes = nodesOf(text, parse(text, OPTIONS), []);
  } catch {
    return undefined;
  }
  return {
    nodes,
    escape: icuEscape(text),
    around: ({ indent, key, gap }) => [`${indent}${key}${gap}{`, "}"],
  };
}

function isPlural(head: SelectHead | undefined): boolean {
  return head !== undefined && head.type !== "select";
}

export function spanOf({ location }: Pick<MessageFormatElement, "location">): [number, number] {
  return [location?.start.offset ?? 0, location?.end.offset ?? 0];
}

function nodesOf(
  text: string,
  elements: readonly MessageFormatElement[],
  around: readonly SelectHead[],
): SelectNode[] {
  return elements.flatMap((element): SelectNode[] => {
    const written = text.slice(...spanOf(element));
    if (element.type === TYPE.literal) return literalNodes(written, around);
    if (element.type === TYPE.plural || element.type === TYPE.select)
      return [selectOf(text, element, around)];
    if (element.type !== TYPE.pound)
      return [{ written, variable: element.value, isNumber: element.type === TYPE.number }];
    const owner = around.at(-1);
    return [{ written, variable: owner?.variable, isNumber: true, owner }];
  });
}

function literalNodes(written: string, around: readonly SelectHead[]): SelectNode[] {
  const special = isPlural(around.at(-1)) ? "{}<>#" : "{}<>";
  const plural = around.findLast(isPlural);
  return written.split(new RegExp(`(''|'[${special}](?:[^']|'')*'?|#)`)).map((piece, index) => {
    if (index % 2 === 0) return piece;
    if (piece === "''") return "'";
    // Programs differ on whether this shows the number of a plural further out.
    if (piece === "#") return plural ? { written: piece, variable: plural.variable, isNumber: true } : piece;
    // Without its quotes, it might be read as a tag.
    if (/[<>]/.test(piece)) return { written: piece };
    return piece.slice(1).replace(/'('?)/g, "$1");
  });
}

function selectOf(
  text: string,
  element: PluralElement | SelectElement,
  around: readonly SelectHead[],
): Select {
  const options = Object.entries(element.options).sort(([, a], [, b]) => spanOf(a)[0] - spanOf(b)[0]);
  const [start, end] = spanOf(element);
  const firstKey = text.lastIndexOf(options[0][0], spanOf(options[0][1])[0] - 1);
  const head: SelectHead = {
    variable: element.value,
    type: element.type === TYPE.select ? "select" : (element.pluralType ?? "cardinal"),
    offset: element.type === TYPE.select ? 0 : element.offset,
    before: text.slice(start, firstKey).trimEnd(),
    after: text.slice(spanOf(options[options.length - 1][1])[1], end),
  };
  let position = start + head.before.length;
  const branches = options.map(([key, option]): Branch => {
    const [indent, gap] = text.slice(position, spanOf(option)[0]).split(key);
    position = spanOf(option)[1];
    return {
      key,
      isDefault: key === "other",
      indent,
      gap,
      nodes: nodesOf(text, option.value, [...around, head]),
    };
  });
  return { head, branches };
}
