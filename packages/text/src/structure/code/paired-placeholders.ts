/** Programs fill two placeholders with a start tag and an end tag: `%1$shere%2$s`, `{linkStart} here {linkEnd}`. */
import type { Token } from "../inline-markdown.js";
import { isUnnumbered, modelForm, protectionOf, TEXT_MASK } from "../protected-words.js";

const ELEMENT = "(?:link|anchor|bold|strong|italic|underline|span|code|tag|em|[abiu])";
const namedAs = (role: string): RegExp => new RegExp(`^(?:${role}${ELEMENT}|${ELEMENT}${role})$`);
const OPENING_NAME = namedAs("(?:start|begin|open)");
const CLOSING_NAME = namedAs("(?:end|close|stop)");
const MOVABLE_STAND_IN = /^<(?!br)[\w-]*\d\/>$/;

/** Turns such placeholders into a pair of tags, so that they stay around the translation of their words. */
export function withPairedPlaceholders(line: string, tokens: readonly Token[]): readonly Token[] {
  const placeholders = tokens.filter(
    ({ word }) => word.length > 1 && (protectionOf(word) === "placeholder" || MOVABLE_STAND_IN.test(word)),
  );
  if (placeholders.length < 2) return tokens;
  const textOf = ({ start, end }: Token): string => line.slice(start, end);
  const unnumbered = placeholders.filter((token) => isUnnumbered(textOf(token)));
  const tags = new Map<Token, Token>();
  const unclosed: Token[] = [];
  for (const token of placeholders) {
    if (modelForm(token.word) !== TEXT_MASK) continue;
    const name = textOf(token).replace(/\P{L}/gu, "").toLowerCase();
    const [before, after] = [
      line.slice(Math.max(0, token.start - 2), token.start),
      line.slice(token.end, token.end + 2),
    ];
    const opens = OPENING_NAME.test(name) || (/^\p{LC}{2}/u.test(after) && !/[\p{L}\p{N}]$/u.test(before));
    const closes =
      CLOSING_NAME.test(name) || (/\p{LC}[\p{LC}.!?]$/u.test(before) && !/^[\p{L}\p{N}]/u.test(after));
    const open = closes ? unclosed.pop() : undefined;
    if (open === undefined) {
      if (opens) unclosed.push(token);
      continue;
    }
    // Unnumbered placeholders must keep their order, which tags do not do with the words around them.
    if (unnumbered.length > 2 && [open, token].some((own) => isUnnumbered(textOf(own)))) continue;
    const element = `pair-${tags.size}`;
    tags.set(open, { ...open, word: `<${element}>` }).set(token, { ...token, word: `</${element}>` });
  }
  return tags.size === 0 ? tokens : tokens.map((token) => tags.get(token) ?? token);
}
