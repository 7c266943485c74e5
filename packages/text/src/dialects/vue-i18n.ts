/** vue-i18n, read by its own parser: `{name}`, the linked `@.lower:key`, the literal `{'@'}`, and forms between bars. */
import { createParser } from "@intlify/message-compiler";
import type { Dialect, Syntax } from "./dialect.js";

/** The part of the parser's nodes that is read here. Its own types for them are constant enums, which cannot be imported. */
interface Node {
  type: number;
  start: number;
  end: number;
  key?: string | Node;
  index?: number;
  value?: string;
  modifier?: Node;
  items?: Node[];
  cases?: Node[];
}
const [TEXT, LINKED, LITERAL] = [3, 6, 9];

function bodyOf(text: string): Node | undefined {
  const onError = (error: Error): never => {
    throw error;
  };
  try {
    return createParser({ onError }).parse(text).body as unknown as Node;
  } catch {
    // A long run of spaces also ends here, since the parser's stack overflows.
    return undefined;
  }
}

export const vueI18n: Dialect = {
  sign: /(?<!\w)@(?:\.\w+)?:[\w({]|\{\s*'[^']*'\s*\}|\|[^{|]*(?<!\{)\{\w+\}/,
  parse(text: string): Syntax[] | undefined {
    if (!/[{}@|]/.test(text)) return [];
    const body = bodyOf(text);
    if (body === undefined) return undefined;
    const syntax: Syntax[] = [];
    // The parser's own offsets are those of its tokens, which leave out some white space.
    let position = 0;
    for (const [index, form] of (body.cases ?? [body]).entries()) {
      if (index > 0) syntax.push({ kind: "break", ...next(/\s*\|\s*/g) });
      for (const item of form.items ?? []) if (item.type !== TEXT) syntax.push(syntaxOfItem(item));
    }
    return syntax;

    function next(pattern: RegExp): Pick<Syntax, "start" | "end"> {
      pattern.lastIndex = position;
      const start = pattern.exec(text)?.index ?? text.length;
      position = pattern.lastIndex || text.length;
      return { start, end: position };
    }

    function syntaxOfItem({ type, key, index, value, modifier }: Node): Syntax {
      if (type === LITERAL) return { kind: "escape", text: value, ...next(/\{\s*'(?:[^'\\]|\\.)*'\s*\}/g) };
      if (type !== LINKED) return { kind: "argument", name: String(key ?? index), ...next(/%?\{[^{}]*\}/g) };
      const span = next(/@(?:\.\w+)?:(?:\{[^{}]*\}|[^\s{@|()]+)/g);
      const link = key as Node;
      const head = modifier ? `@.${modifier.value}:` : "@:";
      const closed = text[span.end - 1] === "}" ? undefined : `${head}{'${link.value}'}`;
      return {
        kind: "argument",
        name: head + (link.value ?? `{${link.key ?? link.index}}`),
        closed,
        ...span,
      };
    }
  },
  escapeFor: () => (plain) =>
    plain.replace(/\{\s*'(?:[^'\\]|\\.)*'\s*\}|([{}@|])/g, (found, sign) => (sign ? `{'${sign}'}` : found)),
};
