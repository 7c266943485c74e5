/** ICU MessageFormat, read by FormatJS's parser. The translator itself reads and writes the selects, with their quoting. */
import { type MessageFormatElement, TYPE } from "@formatjs/icu-messageformat-parser";
import { icuElements, icuEscape, spanOf } from "../selects/icu.js";
import { hasSelect, ICU_HEAD } from "../selects/select-parsers.js";
import { type Dialect, type Syntax, syntaxOf } from "./dialect.js";

const QUOTING = /''|'[{}<>](?:[^']|'')*'?/g;

export const icu: Dialect = {
  sign: new RegExp(String.raw`${ICU_HEAD.source}|(?<!\{)\{\s*\w+\s*,\s*(?:number|date|time)\s*[,}]`),
  parse(text: string): Syntax[] | undefined {
    if (!/[{']/.test(text)) return [];
    const elements = icuElements(text);
    return elements && syntaxIn(elements, text, !hasSelect(text));
  },
  escapeFor: (source) => (hasSelect(source) ? undefined : icuEscape(source)),
};

function syntaxIn(elements: readonly MessageFormatElement[], text: string, unquotes: boolean): Syntax[] {
  return elements.flatMap((element): Syntax[] => {
    const [start, end] = spanOf(element);
    if (element.type === TYPE.plural || element.type === TYPE.select)
      return Object.values(element.options)
        .flatMap(({ value }) => syntaxIn(value, text, unquotes))
        .sort((one, other) => one.start - other.start);
    if (element.type === TYPE.pound) return [];
    if (element.type !== TYPE.literal) return [{ kind: "argument", start, end, name: element.value }];
    // A quoted `'{name}'` is often meant as an argument, and so stays as it is for either reader.
    const quoted = syntaxOf(unquotes ? text.slice(start, end) : "", QUOTING, ([piece]) =>
      /^'(?:[{}]+)?'$/.test(piece)
        ? { kind: "escape", text: piece.slice(1, -1) || "'" }
        : { kind: "argument" },
    );
    return quoted.map((own) => ({ ...own, start: start + own.start, end: start + own.end }));
  });
}
