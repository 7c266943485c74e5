/** A dialect is one framework's syntax inside a message. Whatever it takes for plain text is still searched for code. */
import type { Message } from "../message.js";

export interface Dialect {
  /** Gives a message's syntax in order, or nothing if the framework would reject it. This also verifies translations. */
  parse(text: string): Syntax[] | undefined;
  /** Gives the way to spell plain text in a translation of `source`, unless none of it could be read as syntax. */
  escapeFor?(source: string): Escape | undefined;
  /** A text that matches speaks for this dialect, where the file's format leaves it open. */
  sign?: RegExp;
  /** Whether `%s` may become `%2$s`, and so change places. */
  numbersArguments?: boolean;
  /** Gives a number for each form that a plural needs in a language, unless the forms of `text` will do. */
  countsFor?(text: string, language: string): number[] | undefined;
  /** Whether the framework keeps one of its settings under this key. */
  isSetting?(key: string): boolean;
}

export type Escape = (plain: string) => string;

export interface Syntax {
  /** A break parts the forms of a plural. */
  kind: "argument" | "open" | "close" | "break" | "escape";
  start: number;
  end: number;
  /** A translation must have the same names. Two tags of a pair share theirs. It defaults to the spelling. */
  name?: string;
  /** It takes its value by its place among the others. */
  isOrdered?: boolean;
  /** For an escape: what a reader sees. Without this, the translator gets it as it is. */
  text?: string;
  /** For an argument whose name would run on into the next character: a spelling that ends by itself. */
  closed?: string;
  /** For an argument with texts of its own. */
  inner?: FormatString;
}

/** A text with its syntax taken out: the messages to translate, and the way back. */
export interface FormatString {
  messages: Message[];
  /** From one translation for each message. Gives nothing if they make no valid text. */
  write(translations: readonly string[]): string | undefined;
  /** The messages are the forms of one plural, of which a language may need only one. */
  isPlural?: boolean;
}

/** Gives the syntax of each match that `read` does not pass over. */
export function syntaxOf(
  text: string,
  pattern: RegExp,
  read: (match: RegExpExecArray) => Omit<Syntax, "start" | "end"> | undefined,
): Syntax[] {
  return [...text.matchAll(pattern)].flatMap((match) => {
    const own = read(match);
    return own === undefined ? [] : { ...own, start: match.index, end: match.index + match[0].length };
  });
}

/** How many tags without a partner may lie inside a pair. */
const MOST_UNCLOSED = 50;

/** A tag without a partner becomes an argument that keeps its place among the others. */
export function withPartners(syntax: readonly Syntax[]): Syntax[] {
  const paired = new Set<Syntax>();
  const unclosed: Syntax[] = [];
  for (const tag of syntax) {
    if (tag.kind === "open") unclosed.push(tag);
    if (tag.kind !== "close") continue;
    const recent = unclosed.slice(-MOST_UNCLOSED);
    const at = recent.findLastIndex(({ name }) => name === tag.name);
    if (at >= 0) paired.add(tag).add(unclosed.splice(at - recent.length)[0]);
  }
  return syntax.map((own) =>
    (own.kind === "open" || own.kind === "close") && !paired.has(own)
      ? { kind: "argument", start: own.start, end: own.end, isOrdered: true }
      : own,
  );
}

/** Deals out the translations of several strings' messages. Gives nothing unless all are valid. */
export function writeEach(
  strings: readonly FormatString[],
  translations: readonly string[],
): string[] | undefined {
  let next = 0;
  const written = strings.map(({ messages, write }) => {
    next += messages.length;
    return write(translations.slice(next - messages.length, next));
  });
  return written.every((text) => text !== undefined) ? written : undefined;
}

/** A plain string among the parts stays as it is. */
export function concatenated(parts: readonly (string | FormatString)[]): FormatString {
  const strings = parts.map((part) =>
    typeof part === "string" ? { messages: [], write: () => part } : part,
  );
  return {
    messages: strings.flatMap(({ messages }) => messages),
    write: (translations) => writeEach(strings, translations)?.join(""),
  };
}
