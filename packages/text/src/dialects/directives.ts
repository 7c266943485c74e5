/** Many dialects are only a pattern of directives, such as `%s`, `%1` or `{0}`. */
import { type Dialect, type Syntax, syntaxOf } from "./dialect.js";
import { NUMBERABLE } from "./format-string.js";

export interface Directives extends Pick<Dialect, "numbersArguments" | "sign"> {
  /** Matches each directive, and perhaps each stray character that would begin an invalid one. */
  pattern: string;
  /** In plain text, these characters are written twice. */
  doubled?: string;
}

/** Whether a directive says which argument it takes, and so may stand anywhere. */
export function namesItsArgument(directive: string): boolean {
  return /^(?:%(?:\d+\$[^*]*$|L?\d+%?$|L?n$|[^a-zA-Z]*[({<](?!PRI)\w+[)}>][^*]*$)|\{\w[^{]*$|[$^].)/.test(
    directive,
  );
}

/** Unless it `isAlwaysFormatted`, a text without directives is shown as it is, and needs no escapes. */
export function directiveDialect(
  { pattern, doubled = "", numbersArguments, sign }: Directives,
  isAlwaysFormatted = false,
): Dialect {
  const directives = new RegExp(pattern, "g");
  const special = new RegExp(`([${doubled}])\\1?`, "g");
  return {
    numbersArguments,
    sign,
    parse(text: string): Syntax[] {
      const syntax = syntaxOf(text, directives, ([written]) =>
        written === "%%" ? { kind: "escape" } : { kind: "argument", isOrdered: !namesItsArgument(written) },
      );
      const args = syntax.filter(({ kind }) => kind === "argument");
      const isMixed = new Set(args.map(({ isOrdered }) => isOrdered)).size > 1;
      for (const [index, own] of args.entries()) {
        const written = text.slice(own.start, own.end);
        const [, number = own.isOrdered ? index + 1 : "", rest] = /^(?:%(\d+)\$)?(.*)$/s.exec(
          written,
        ) as string[];
        // A number in place of the order, or another width, leaves an argument the same.
        const type = numbersArguments ? NUMBERABLE.exec(own.isOrdered ? rest : `%${rest}`)?.[1] : undefined;
        own.name = isMixed ? `${index} of ${written}` : `${number} ${type ?? written}`;
      }
      return syntax;
    },
    escapeFor: (source) =>
      isAlwaysFormatted || source.search(directives) >= 0
        ? (plain) => plain.replace(special, "$1$1")
        : undefined,
  };
}
