/** The composite formats of .NET: `{0}`, `{1,-10:N2}`. A doubled brace is a plain one, and a lone one makes `String.Format` throw. */
import { type Dialect, type Syntax, syntaxOf } from "./dialect.js";

const SYNTAX = /\{\{|\}\}|\{(\w+) *(?:, *-?\d+ *)?(?::[^{}]*)?\}|[{}]/g;
const isFormat = (text: string): boolean => /\{\d/.test(text);

export const dotnet: Dialect = {
  parse(text: string): Syntax[] | undefined {
    if (!isFormat(text)) return [];
    const syntax = syntaxOf(text, SYNTAX, ([written, name]) =>
      name === undefined ? { kind: "escape", text: written[0] } : { kind: "argument", name },
    );
    return syntax.some(({ start, end }) => end - start === 1) ? undefined : syntax;
  },
  escapeFor: (source) => (isFormat(source) ? (plain) => plain.replace(/[{}]/g, "$&$&") : undefined),
};
