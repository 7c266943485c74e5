/** Hands a format string to a translator, and takes back only a translation that is valid in its formats. */
import { type Message, protectionOf } from "@phrasemill/text";
import { StandIns } from "../stand-ins.js";
import { directivesOf, haveSameItems, namesItsArgument, type StringFormat } from "./format-directives.js";

export interface FormatString {
  messages: Message[];
  /** From one translation for each message. Gives nothing if they make no valid string. */
  write(translations: readonly string[]): string | undefined;
}

/** A directive that takes exactly one argument, and means the same with a number. */
const NUMBERABLE = /^%[-+#0']*\d*(?:\.\d+)?(?:[hlLjzt]*[diouxXeEfgGcs@]|<PRI\w+>)$/;

export function formatString(text: string, formats: readonly StringFormat[]): FormatString {
  if (formats.length === 0) return { messages: [{ text }], write: ([translation]) => translation };
  const combined = { pattern: formats.map(({ pattern }) => pattern).join("|") };
  const directives = directivesOf(text, combined);
  const named = directives.filter(namesItsArgument).length;
  const isMovable = named === directives.length;
  // The order of placeholders is kept, and so is that of stand-ins, but not the order between the two kinds.
  const isUnderstood =
    (isMovable || named === 0) && directives.every((directive) => protectionOf(directive) === "placeholder");
  const numbersArguments =
    isUnderstood &&
    formats.every((format) => format.numbersArguments) &&
    directives.every((directive) => NUMBERABLE.test(directive));
  const standIns = new StandIns(text);
  const shown = isUnderstood
    ? text
    : text.replace(new RegExp(combined.pattern, "g"), (directive) => standIns.add(directive, isMovable));

  const isValid = (translation: string, format: StringFormat): boolean => {
    const [before, after] = [text, translation].map((side) => directivesOf(side, format));
    if (before.every(namesItsArgument)) return haveSameItems(before, after);
    if (before.join("\0") === after.join("\0")) return true;
    const numbered = before.map((directive, index) => `%${index + 1}$${directive.slice(1)}`);
    return numbersArguments && haveSameItems(numbered, after);
  };
  return {
    messages: [{ text: shown, numbersArguments }],
    write([translation]: readonly string[]): string | undefined {
      const written = standIns.restore(translation);
      return written !== undefined && formats.every((format) => isValid(written, format))
        ? written
        : undefined;
    },
  };
}

/** Deals out the translations of several strings' messages. Gives nothing unless all are valid. */
export function writeEach(
  strings: readonly FormatString[],
  translations: readonly string[],
): string[] | undefined {
  const rest = [...translations];
  const written = strings.map(({ messages, write }) => write(rest.splice(0, messages.length)));
  return written.every((text) => text !== undefined) ? written : undefined;
}
