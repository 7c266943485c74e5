/** Writes a new text in the style of the scalar that it replaces, or in double quotes where that style cannot hold it. */
import { parseDocument, type Scalar } from "yaml";
import { type Output, splitMargins } from "../document.js";
import { backslashed, UNPRINTABLE, unicodeEscape } from "./escapes.js";
import type { Style, Value } from "./value.js";

export function scalarValue(yaml: string, scalar: Scalar.Parsed, key: string, isInFlow: boolean): Value {
  const [start, end] = scalar.range;
  const { type, source: text } = scalar;
  if (type === "BLOCK_LITERAL" || type === "BLOCK_FOLDED") return blockValue(yaml, scalar, key);
  const write = (translation: string, output?: Output, style?: Style): string => {
    if (
      style?.quotes !== "double" &&
      !UNPRINTABLE.test(translation) &&
      output?.canEncode(translation) !== false
    ) {
      if (type === "QUOTE_SINGLE" || style?.quotes === "single")
        return `'${translation.replaceAll("'", "''")}'`;
      if (type === "PLAIN" && canBePlain(translation, isInFlow)) return translation;
    }
    return `"${backslashed(translation, '"', output, escapeOf)}"`;
  };
  return { key, text, start, end, write };
}

function escapeOf(character: string): string {
  if (character.length === 1) return unicodeEscape(character);
  return `\\U${character.codePointAt(0)?.toString(16).padStart(8, "0")}`;
}

/** It must be a string to parsers of YAML 1.1 too, for which Spanish "No" is false. */
function canBePlain(text: string, isInFlow: boolean): boolean {
  if (/^[-?:,[\]{}#&*!|>'"%@`\s]|: | #|[:\s]$|^(?:y|n|yes|no|on|off|true|false|null)$/i.test(text))
    return false;
  if (!/\p{L}/u.test(text) || (isInFlow && /[,:?[\]{}]/.test(text))) return false;
  if (/^\p{L}/u.test(text)) return true;
  return (["1.1", "1.2"] as const).every((version) => parseDocument(text, { version }).toJS() === text);
}

/** The header, and the blank lines around the text, stay as they are. */
function blockValue(yaml: string, { range, source, type }: Scalar.Parsed, key: string): Value {
  const [header] = /.*/.exec(yaml.slice(range[0], range[1])) as RegExpExecArray;
  const [margin, body] = splitMargins(yaml.slice(range[0] + header.length, range[1]));
  const [textMargin, text, textEnd] = splitMargins(source);
  const lastLine = (space: string): string => space.split(/[\r\n]/).at(-1) as string;
  const extraIndent = lastLine(textMargin);
  const indent = " ".repeat(Math.max(0, lastLine(margin).length - extraIndent.length));
  const lineEnd = /\r\n?|\n/.exec(margin)?.[0] ?? "\n";
  const write = (translation: string, output?: Output, style?: Style): string => {
    if (style?.quotes === "double")
      return `"${backslashed(textMargin + translation + textEnd, '"', output, escapeOf)}"`;
    const lines = (extraIndent + translation).replace(/\r\n?/g, "\n").split("\n");
    let written = "";
    let folds = false;
    for (const line of lines) {
      // Between two lines that are not indented, folding takes one line break away.
      const isFlush = /^[^ \t]/.test(line);
      if (folds && isFlush) written += lineEnd;
      if (line !== "") folds = isFlush && type === "BLOCK_FOLDED";
      const printable = line.replace(/[^\t -~]/gu, (character) =>
        UNPRINTABLE.test(character) ? "\ufffd" : character,
      );
      written += lineEnd + (line === "" ? "" : indent + printable);
    }
    return written.trimStart();
  };
  const start = range[0] + header.length + margin.length;
  return {
    key,
    text,
    start,
    end: start + body.length,
    block: { start: range[0], end: start + body.length },
    write,
    options: type === "BLOCK_LITERAL" ? { isWrapped: true } : {},
  };
}
