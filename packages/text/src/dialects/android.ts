/** Android's strings have Java's `%1$s`, and the `^1` of `TextUtils.expandTemplate`. */
import type { Dialect } from "./dialect.js";
import { directiveDialect } from "./directives.js";
import { PRINTF, printf } from "./printf.js";

export const android: Dialect = {
  ...directiveDialect({ ...PRINTF, pattern: String.raw`${PRINTF.pattern}|(?<![\w^])\^[1-9]` }),
  // A template alone does not make a format of a string.
  escapeFor: printf.escapeFor,
};
