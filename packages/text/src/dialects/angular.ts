/** Angular's messages have `{$INTERPOLATION}`, and selects as Flutter's have. A pair of tags is two placeholders. */
import { hasSelect } from "../selects/select-parsers.js";
import { type Dialect, type Syntax, syntaxOf, withPartners } from "./dialect.js";
import { flutter } from "./flutter.js";

/** `START_LINK_1` is closed by `CLOSE_LINK`. */
export function angularTag(placeholder: string): { kind: "open" | "close"; name: string } | undefined {
  const [, role, name] = /^(START|CLOSE)_(.+?)(?:_\d+)?$/.exec(placeholder) ?? [];
  return role === undefined ? undefined : { kind: role === "START" ? "open" : "close", name };
}

export const angular: Dialect = {
  sign: /\{\$[A-Z_]{2}[\w-]*\}|\{VAR_(?:PLURAL|SELECT)\b/,
  parse(text: string): Syntax[] | undefined {
    const syntax = hasSelect(text)
      ? flutter.parse(text)
      : syntaxOf(text, /\{\$?([\w-]+)\}/g, ([, name]) => ({ kind: "argument", name }));
    return syntax && withPartners(syntax.map((own) => ({ ...own, ...angularTag(own.name ?? "") })));
  },
  escapeFor: flutter.escapeFor,
};
