/** Says what each JSX tag of MDX is to the sentence around it, since the parser does not pair them. */
import type { Span } from "../markup/combine.js";
import type { Token } from "./token.js";

const TAG = /^<\s*(\/?)\s*([^\s/>]*)/;
const NOT_PROSE =
  /^<(?:code|kbd|math|pre|samp|script|style|svg|textarea|var|(?:inline|block)(?:code|math)|code(?:block|snippet)|syntaxhighlighter|mermaid|[kl]atex)[\s>]|\stranslate=["']no["']|\bnotranslate\b/i;
const INLINE_HTML =
  /^(?:a|abbr|b|cite|del|dfn|em|i|img|input|ins|mark|q|s|small|span|strong|sub|sup|time|u)$/;

/** Gives tags the types `open`, `close` and `verbatim`. One that keeps its type ends a sentence. */
export function pairJsx(parent: Token, textOf: (token: Token) => string): void {
  const tokens: Token[] = [];
  const unclosed: { name: string; index: number }[] = [];
  const components: Token[][] = [];
  let hasOwnWords = false;
  for (const token of parent.children) {
    tokens.push(token);
    if (!/^mdxJsx(?:Flow|Text)Tag$/.test(token.type)) {
      hasOwnWords ||= unclosed.length === 0 && token.type === "data" && /\p{L}/u.test(textOf(token));
      pairJsx(token, textOf);
      continue;
    }
    const [, closes, name] = TAG.exec(textOf(token)) as RegExpExecArray;
    const isComponent = !/^[a-z]/.test(name);
    if (/\/\s*>$/.test(textOf(token))) {
      if (isComponent || INLINE_HTML.test(name)) token.type = "verbatim";
    } else if (!closes) {
      unclosed.push({ name, index: tokens.length - 1 });
    } else if (unclosed.at(-1)?.name === name) {
      const { index } = unclosed.pop() as { index: number };
      const open = tokens[index];
      if (NOT_PROSE.test(textOf(open)))
        tokens.splice(index, tokens.length, { ...open, type: "verbatim", end: token.end, children: [] });
      else if (isComponent) components.push([open, token]);
      else if (INLINE_HTML.test(name)) [open.type, token.type] = ["open", "close"];
    }
  }
  // Components with no words between them, such as tabs, each hold a text of their own.
  if (hasOwnWords) for (const [open, close] of components) [open.type, close.type] = ["open", "close"];
  parent.children = tokens;
}

const SHOWN =
  /^(?:title|label|alt|caption|summary|description|placeholder|aria-label)\s*=\s*(["'])([^\r\n]+)\1$/d;

/** Where a tag has plain strings for the reader, such as the label of a tab. */
export function shownValues(tag: Token, textOf: (token: Token) => string): Span[] {
  if (NOT_PROSE.test(textOf(tag))) return [];
  return tag.children.flatMap((attribute) => {
    const value = attribute.type.endsWith("TagAttribute") && SHOWN.exec(textOf(attribute))?.indices?.[2];
    return value ? { start: attribute.start + value[0], end: attribute.start + value[1] } : [];
  });
}
