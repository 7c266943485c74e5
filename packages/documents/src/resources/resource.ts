/** What resource files share: texts under keys, each of which is replaced where it stands. */
import type { Message } from "@phrasemill/text";
import {
  type Document,
  type DocumentOptions,
  documentOf,
  type Output,
  type Part,
  splitMargins,
} from "../document.js";
import { isText } from "./is-text.js";
import { pluralPlaces } from "./plural-keys.js";
import type { Value } from "./value.js";

/** `values` are in the order of the file. */
export function resourceDocument(file: string, values: readonly Value[], options: DocumentOptions): Document {
  const lineAt = lineFinder(file);
  const parts: Part[] = [];
  const lines: number[] = [];
  const add = (value: Value, key: string, count?: number): void => {
    const part = partOf(
      value,
      file.slice(value.start, value.end),
      { context: key, count },
      lineAt(value.start),
    );
    if (typeof part !== "string") lines.push(lineAt(value.start));
    parts.push(part);
  };
  const places = pluralPlaces(file, values, options);
  let position = 0;
  for (const value of values) {
    const place = places.get(value);
    const { start, end } = place ?? value;
    parts.push(file.slice(position, start));
    position = end;
    if (place === undefined) add(value, value.key);
    for (const { before, source, key, count, after } of place?.forms ?? []) {
      parts.push(before);
      add(source, key, count);
      parts.push(after);
    }
  }
  return { ...documentOf([...parts, file.slice(position)]), lines };
}

function partOf(value: Value, written: string, known: Partial<Message>, line: number): Part {
  if (value.replacement !== undefined)
    return value.replacement === value.text ? written : value.write(value.replacement);
  const [before, text, after] = splitMargins(value.text);
  if (!isText(text, value.key)) return written;
  return {
    message: { text, ...known, ...value.options },
    write(translation: string, output?: Output): string {
      const trimmed = translation.trim();
      if (trimmed === text) return written;
      if (trimmed !== "" && value.markup?.areKeptIn(trimmed) !== false)
        return value.write(before + trimmed + after, output);
      output?.leftUntranslated(
        line,
        trimmed === "" ? "its translation is empty" : "its translation has other tags",
      );
      return written;
    },
  };
}

/** Gives the line, from 1, of an offset. */
export function lineFinder(text: string): (offset: number) => number {
  const ends = Array.from(text.matchAll(/\n|\r(?!\n)/g), ({ index }) => index);
  return (offset: number): number => {
    let [low, high] = [0, ends.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (ends[middle] < offset) low = middle + 1;
      else high = middle;
    }
    return low + 1;
  };
}

/** The target language as a file names its own, such as `pt-BR`. */
export function targetLocale({ file, targetLang, onWarning }: DocumentOptions, present: string): string {
  if (targetLang === undefined) {
    onWarning?.(
      `${file}: its language stays "${present}", since the model does not name its target language`,
    );
    return present;
  }
  return targetLang
    .split(/[-_]/)
    .map((tag, index) => (index > 0 && tag.length === 2 ? tag.toUpperCase() : tag))
    .join("-");
}
