/** Java's MessageFormat, where apostrophes quote, and `{0,choice,0#none|1#one}` holds further messages. */
import { protectionOf } from "@phrasemill/text";
import { splitMargins } from "../document.js";
import { StandIns } from "../stand-ins.js";
import { haveSameItems } from "./format-directives.js";
import { type FormatString, writeEach } from "./format-string.js";

const ARGUMENT = String.raw`\{(?:[^{}]|\{(?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*\})*\}`;
const QUOTED = "'(?:[^']|'')*'?";
const SYNTAX = new RegExp(`(''|${QUOTED}|${ARGUMENT}|[{}])`);
const CHOICE_HEAD = /^\{\d+\s*,\s*choice\s*,/;
/** A branch's limit, and its message. */
const CHOICE_BRANCH = new RegExp(`([^#<≤]*[#<≤])((?:${QUOTED}|${ARGUMENT}|[^'{|])*)`, "y");
const SIMPLE_ARGUMENT = /(\{[^{}]*\})/;

export function javaFormatString(text: string, isBranch = false): FormatString {
  const standIns = new StandIns(text);
  const choices = new Map<string, FormatString>();
  const shownArguments: string[] = [];
  let isBroken = false;
  const show = (piece: string, index: number, pieces: string[]): string => {
    if (index % 2 === 0) return piece;
    if (piece[0] === "'" && !(isBranch ? /[{}|#<≤]/ : /[{}]/).test(piece)) return piece.replaceAll("''", "'");
    // As in "can't open {0}": the apostrophe hides the argument from Java, and no translation may show it.
    if (
      piece[0] === "'" &&
      (!piece.endsWith("'") || /\p{L}'\p{L}/u.test(pieces[index - 1].slice(-1) + piece.slice(0, 2)))
    )
      isBroken = true;
    if (CHOICE_HEAD.test(piece)) {
      choices.set(piece, choiceString(piece));
    } else if (!piece.includes("'") && protectionOf(piece) === "placeholder") {
      shownArguments.push(piece);
      return piece;
    }
    return standIns.add(piece, piece[0] === "{");
  };
  // A branch is unquoted twice if it has arguments.
  const shown = (isBranch ? text.replaceAll("''''", "''") : text).split(SYNTAX).map(show).join("");
  if (isBroken) return { messages: [], write: () => undefined };

  // In a branch, Java and gettext disagree on how often to double an apostrophe. The curly one needs no quoting.
  const quote = (plain: string): string =>
    isBranch ? plain.replace(/''?/g, "’").replace(/[|#<≤]+/g, "'$&'") : plain.replace(/''?/g, "''");
  const whole: FormatString = { messages: [{ text: shown }], write: ([translation]) => translation };
  const parts = [whole, ...choices.values()];
  return {
    messages: parts.flatMap(({ messages }) => messages),
    write(translations: readonly string[]): string | undefined {
      const [translation, ...written] = writeEach(parts, translations) ?? [];
      if (translation === undefined) return undefined;
      const found: string[] = [];
      const writeText = (plain: string): string => {
        found.push(...(plain.match(/\{[^{}]*\}|[{}]/g) ?? []));
        return plain
          .split(SIMPLE_ARGUMENT)
          .map((piece, index) => (index % 2 === 0 ? quote(piece) : piece))
          .join("");
      };
      const originals = [...choices.keys()];
      const result = standIns.restore(
        translation,
        writeText,
        (piece) => written[originals.indexOf(piece)] ?? piece,
      );
      return haveSameItems(found, shownArguments) ? result : undefined;
    },
  };
}

function choiceString(choice: string): FormatString {
  const head = CHOICE_HEAD.exec(choice)?.[0] ?? "";
  const body = choice.slice(head.length, -1);
  const branches: FormatString[] = [];
  for (let position = 0; position < body.length; position = CHOICE_BRANCH.lastIndex + 1) {
    CHOICE_BRANCH.lastIndex = position;
    const [, limit, message] = CHOICE_BRANCH.exec(body) ?? [];
    if (limit === undefined) return { messages: [], write: () => undefined };
    const end = CHOICE_BRANCH.lastIndex;
    const [before, inner, after] = splitMargins(message);
    const { messages, write } = /\p{L}/u.test(inner)
      ? javaFormatString(inner, true)
      : { messages: [], write: (): string => inner };
    branches.push({
      messages,
      write(translations: readonly string[]): string | undefined {
        const written = write(translations);
        return written === undefined ? undefined : limit + before + written + after;
      },
    });
    CHOICE_BRANCH.lastIndex = end;
  }
  return {
    messages: branches.flatMap(({ messages }) => messages),
    write(translations: readonly string[]): string | undefined {
      const written = writeEach(branches, translations);
      return written && `${head}${written.join("|")}}`;
    },
  };
}
