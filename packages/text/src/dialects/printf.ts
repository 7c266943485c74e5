/** The `%s` and `%1$d` of C, and of Java's, Apple's and JavaScript's functions after it. */
import type { Dialect } from "./dialect.js";
import { type Directives, directiveDialect } from "./directives.js";

/** There is no space flag, and no directive in "50%off": most strings are never formatted, so those are plain text. */
export const PRINTF: Directives = {
  pattern: String.raw`%%|(?!(?<=\d)%[a-zA-Z]{2})%(?:\d{1,2}\$|\(\w+\))?(?:#@\w+@|[-+#0',]*\d*(?:\.\d+)?(?:(?:hh|ll|[hlqLztj])[diouxXfeg]|[@a-zA-Z]))`,
  doubled: "%",
  numbersArguments: true,
  sign: /%(?:\d\$)?(?:\.\d)?l{0,2}[sdf@](?![\w%])/,
};

export const printf: Dialect = directiveDialect(PRINTF);
