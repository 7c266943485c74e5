/** Java's MessageFormat, where apostrophes quote, and `{0,choice,0#none|1#one}` holds further messages. */
import { concatenated, type Dialect, type FormatString, type Syntax, syntaxOf } from "./dialect.js";
import { formatString } from "./format-string.js";

const ARGUMENT = String.raw`\{(?:[^{}]|\{(?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*\})*\}`;
const QUOTED = "'(?:[^']|'')*'?";
const SYNTAX = new RegExp(`''''|''|${QUOTED}|${ARGUMENT}|[{}]`, "g");
const CHOICE_HEAD = /^\{\d+\s*,\s*choice\s*,/;
/** A branch's limit, the space after it, and its message. */
const CHOICE_BRANCH = new RegExp(`([^#<≤]*[#<≤] *)((?:${QUOTED}|${ARGUMENT}|[^'{|])*)(\\||$)`, "gy");

function parse(text: string, isBranch: boolean): Syntax[] | undefined {
  let isValid = true;
  const syntax = syntaxOf(text, SYNTAX, ({ 0: piece, index }) => {
    // A branch is unquoted twice if it has arguments.
    if (piece === "''''") return { kind: "escape", text: isBranch ? "'" : "''" };
    if (piece[0] === "'") {
      if (!(isBranch ? /[{}|#<≤]/ : /[{}]/).test(piece))
        return { kind: "escape", text: piece.replaceAll("''", "'") };
      // As in "can't open {0}": the apostrophe hides the argument from Java, and no translation may show it.
      isValid &&= piece.endsWith("'") && !/^\p{L}'\p{L}/u.test(text.slice(Math.max(0, index - 1), index + 2));
      return /^'[{}|#<≤]+'$/.test(piece)
        ? { kind: "escape", text: piece.slice(1, -1) }
        : { kind: "argument" };
    }
    const inner = CHOICE_HEAD.test(piece) ? choiceString(piece) : undefined;
    isValid &&= piece !== "{" && (inner !== undefined || !CHOICE_HEAD.test(piece));
    return { kind: "argument", name: /^\{(\d+)/.exec(piece)?.[1], inner };
  });
  return isValid ? syntax : undefined;
}

function choiceString(choice: string): FormatString | undefined {
  const head = CHOICE_HEAD.exec(choice)?.[0] ?? "";
  const body = choice.slice(head.length, -1);
  const branches = [...body.matchAll(CHOICE_BRANCH)];
  if (branches.map(([whole]) => whole).join("") !== body) return undefined;
  const parts = branches.flatMap(([, limit, message, bar]) => {
    const words = message.trimEnd();
    const inner = /\p{L}/u.test(words) ? formatString(words, branch) : words;
    return [limit, inner, message.slice(words.length) + bar];
  });
  return parts.every((part) => part !== undefined) ? concatenated([head, ...parts, "}"]) : undefined;
}

const branch: Dialect = {
  parse: (text) => parse(text, true),
  // Java and gettext disagree on how often to double an apostrophe here. The curly one needs no quoting.
  escapeFor: () => (plain) => plain.replace(/''?/g, "’").replace(/[|#<≤]+/g, "'$&'"),
};

export const java: Dialect = {
  parse: (text) => parse(text, false),
  escapeFor: () => (plain) => plain.replace(/''?/g, "''").replace(/[{}]+/g, "'$&'"),
};
