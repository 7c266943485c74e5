/** Flutter's messages are ICU's, but an apostrophe is only an apostrophe. With `use-escaping`, their dialect is `icu`. */
import { hasSelect } from "../selects/select-parsers.js";
import { type Dialect, type Syntax, syntaxOf } from "./dialect.js";
import { icu } from "./icu.js";

export const flutter: Dialect = {
  parse(text: string): Syntax[] | undefined {
    const syntax = icu.parse(text.replaceAll("'", "’"));
    if (syntax === undefined || !hasSelect(text)) return syntax;
    // The translator reads selects as ICU does, so it gets each apostrophe twice.
    const apostrophes = syntaxOf(text, /'/g, ({ index }) =>
      syntax.some(({ start, end }) => start <= index && index < end)
        ? undefined
        : { kind: "escape", text: "''" },
    );
    return [...syntax, ...apostrophes].sort((one, other) => one.start - other.start);
  },
  escapeFor: (source) => (hasSelect(source) ? (plain) => plain.replaceAll("''", "'") : undefined),
};
