/** The dialect of a text whose framework is unknown. It writes only what is right for any of them. */
import { hasSelect } from "../selects/select-parsers.js";
import type { Dialect } from "./dialect.js";
import { withBars } from "./plural-forms.js";

export const plain: Dialect = {
  parse: (text) => withBars(text, []),
  // To ICU and Java, the apostrophe of the French "l'{name}" would hide the argument. A curly one never does.
  escapeFor: (source) =>
    hasSelect(source) ? undefined : (text) => text.replace(/(?<=(?<![\p{L}'])\p{L}{1,7})'(?=\{\w)/gu, "’"),
};
