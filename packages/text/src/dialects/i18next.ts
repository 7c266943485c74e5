/** i18next has `{{name}}` and nested messages, `$t(key, {"count": 2})`. A plugin adds intervals: `(1)[one];(2-7)[a few];`. */
import { type Dialect, type Syntax, syntaxOf } from "./dialect.js";
import { withBars, withBreaks } from "./plural-forms.js";

const SYNTAX =
  /\$t\((?:[^()]|\([^()]*\)){1,500}\)|\{\{-?\s*([^\s,{}][^,{}]{0,200}?)\s*(?:,[^{}]{0,200})?\}\}/g;
const INTERVAL = String.raw`\(\d+(?:-(?:\d+|inf))?\)\[`;
const INTERVALS = new RegExp(String.raw`(?:^|\];\s*)${INTERVAL}|\];?$`, "g");
const HAS_INTERVALS = new RegExp(`^${INTERVAL}`);

export const i18next: Dialect = {
  sign: /\{\{[^{}]+\}\}(?!\})|\$t\(/,
  parse(text: string): Syntax[] {
    const syntax = syntaxOf(text, SYNTAX, ([, name]) => ({ kind: "argument", name }));
    if (!HAS_INTERVALS.test(text)) return withBars(text, syntax);
    return withBreaks(
      syntaxOf(text, INTERVALS, () => ({ kind: "break" })),
      syntax,
    );
  },
};
