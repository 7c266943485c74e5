/** Apple's .strings files: `"key" = "value";`, with C's comments. */
import { FileError } from "@phrasemill/runtime/portable";
import { DIALECTS } from "@phrasemill/text/dialects";
import type { Document, DocumentOptions, Output } from "../document.js";
import { backslashed, escapedCharacter, unicodeEscape } from "./escapes.js";
import { C_COMMENT, flatOutline, type Member, type Outline, type Syntax } from "./outline.js";
import { lineFinder, resourceDocument } from "./resource.js";
import type { Value } from "./value.js";

const SYNTAX: Syntax = {
  comment: C_COMMENT,
  isLineBased: true,
  commentsEveryEntry: true,
  hasPlainValues: true,
};
const SPACE_OR_COMMENT = /\s+|\/\/.*|\/\*[\s\S]*?\*\//y;
const STRING = /"[^"\\]*(?:\\.[^"\\]*)*"|'[^'\\]*(?:\\.[^'\\]*)*'|[\w$/:.-]+/sy;

function textOf(written: string): string {
  if (!/^["']/.test(written)) return written;
  return written
    .slice(1, -1)
    .replace(/\\([uU][\da-fA-F]{4}|[0-7]{1,3}|.)/gs, (_, code: string) =>
      /^[0-7]/.test(code) ? String.fromCharCode(Number.parseInt(code, 8)) : escapedCharacter(code),
    );
}

function write(text: string, output?: Output): string {
  return `"${backslashed(text, '"', output, (character) => unicodeEscape(character, "U"))}"`;
}

export function appleStringsDocument(strings: string, options: DocumentOptions): Document {
  return resourceDocument(strings, appleStringsOutline(strings, options).values, options);
}

export function appleStringsOutline(strings: string, options: DocumentOptions): Outline {
  let position = 0;
  const take = (pattern: RegExp): string | undefined => {
    pattern.lastIndex = position;
    const taken = pattern.exec(strings)?.[0];
    position += taken?.length ?? 0;
    return taken;
  };
  const skipSpace = (): number => {
    while (take(SPACE_OR_COMMENT) !== undefined);
    return position;
  };
  const expect = (pattern: RegExp, name: string, faultAt = position): string => {
    skipSpace();
    const taken = take(pattern);
    if (taken !== undefined) return taken;
    throw new FileError(
      options.file,
      `is not a valid .strings file (${name} expected)`,
      lineFinder(strings)(faultAt),
    );
  };

  const values: Value[] = [];
  const members: Member[] = [];
  while (skipSpace() < strings.length) {
    const keyStart = position;
    const key = textOf(expect(STRING, "key"));
    const keyEnd = position;
    // A key alone is its own value, and leaves no place for a translation.
    if (expect(/[=;]/y, '"="') === ";") {
      members.push({ name: key, start: keyStart, end: position, text: key });
      continue;
    }
    const start = skipSpace();
    const text = textOf(expect(STRING, "value in quotes"));
    const value: Value = { key, text, start, end: position, write, dialect: DIALECTS.printf };
    expect(/;/y, '";"');
    values.push(value);
    members.push({ name: key, start: keyStart, end: position, colon: { start: keyEnd, end: start }, value });
  }
  return flatOutline(strings, SYNTAX, members, values);
}
