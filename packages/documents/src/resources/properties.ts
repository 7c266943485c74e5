/** Java's resource bundles. */
import { FileError } from "@phrasemill/runtime/portable";
import { DIALECTS, type Dialect } from "@phrasemill/text/dialects";
import { type Pair, parseLines } from "dot-properties";
import type { Document, DocumentOptions, Output } from "../document.js";
import { ASCII_ONLY, backslashed } from "./escapes.js";
import { flatOutline, type Member, type Outline, type Syntax } from "./outline.js";
import { lineFinder, resourceDocument } from "./resource.js";
import type { Style, Value } from "./value.js";

const SYNTAX: Syntax = { comment: /[#!].*(?!.)/, isLineBased: true, hasPlainValues: true };
const ARGUMENT = /\{\d+[,}]/;
const CHOICE = /\{\d+\s*,\s*choice\s*,/;
/** To MessageFormat `''` is an apostrophe, and `'{'` a brace. */
const QUOTING = /''|'[{}](?:[^']|'')*'|'/g;

export function propertiesDocument(properties: string, options: DocumentOptions): Document {
  return resourceDocument(properties, propertiesOutline(properties, options).values, options);
}

export function propertiesOutline(properties: string, options: DocumentOptions): Outline {
  const pairs = parseLines(properties.replace(/\r(?!\n)/g, "\n"), true).filter(
    (node): node is Required<Pair> => node.type === "PAIR",
  );
  // Java 8 reads Latin-1 and later versions UTF-8. A file in ASCII suits both, and so does its translation.
  const isAscii = ASCII_ONLY.canEncode(properties);
  // Some frameworks pass every message through MessageFormat, with or without arguments.
  const bare = pairs.filter(({ value }) => !ARGUMENT.test(value) && value.includes("'"));
  const formatsAll = bare.length > 0 && bare.every(({ value }) => !/(?<!')'(?!')/.test(value));

  const values = pairs.map(({ key, value, range: [keyStart, keyEnd, start, end] }): Value => {
    if (/\\u(?![\da-fA-F]{4})/.test(properties.slice(keyStart, end).replace(/\\[^u]/g, ""))) {
      const reason = "has a \\u without four hexadecimal digits; a backslash is written \\\\";
      throw new FileError(options.file, reason, lineFinder(properties)(keyStart));
    }
    // After a key and a space alone, these would be taken for the separator.
    const opening = /[=:]/.test(properties.slice(keyEnd, start)) ? /^ / : /^[ =:]/;
    const write = (translation: string, output?: Output, style?: Style): string =>
      (start === keyEnd ? "=" : "") +
      backslashed(translation, "", (style?.isEscaped ?? isAscii) ? ASCII_ONLY : output).replace(
        opening,
        "\\$&",
      );
    return {
      key,
      text: value,
      start,
      end,
      dialect: formatsAll || ARGUMENT.test(value) ? messageFormatOf(value) : DIALECTS.printf,
      write,
    };
  });
  const members = pairs.map(
    ({ key, range: [keyStart, keyEnd, start, end] }, index): Member => ({
      name: key,
      start: keyStart,
      end,
      colon: { start: keyEnd, end: start },
      value: values[index],
    }),
  );
  const style = pairs.length > 0 || !isAscii ? { isEscaped: isAscii } : undefined;
  return { ...flatOutline(properties, SYNTAX, members, values), style };
}

/** A lone apostrophe leaves it open who reads the message. A typographic one is right for any reader. */
const ANY_READER: Dialect = {
  parse: () => [],
  escapeFor: () => (text) => text.replace(/(?<=\p{L})'(?=[\p{L}{])/gu, "’"),
};

function messageFormatOf(pattern: string): Dialect {
  return pattern.match(QUOTING)?.includes("'") && !CHOICE.test(pattern) ? ANY_READER : DIALECTS.java;
}
