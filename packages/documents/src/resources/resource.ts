/** What resource files share: texts under keys, each of which is replaced where it stands. */
import { languageTag, type Message } from "@phrasemill/text";
import { DIALECTS, dialectFor, type FormatString, formatForms } from "@phrasemill/text/dialects";
import { type Document, type DocumentOptions, type Entry, type Output, splitMargins } from "../document.js";
import { UNCLEAR } from "../file-dialect.js";
import { combine, fixed } from "../markup/combine.js";
import { isText } from "./is-text.js";
import { pluralPlaces } from "./plural-keys.js";
import type { Value } from "./value.js";

/** `values` are in the order of the file. */
export function resourceDocument(file: string, values: readonly Value[], options: DocumentOptions): Document {
  const lineAt = lineFinder(file);
  const parts: Document[] = [];
  const lines: number[] = [];
  const entries: Entry[] = [];
  const add = (value: Value, context: string, count?: number): void => {
    const line = lineAt(value.start);
    const part = valueDocument(value, file.slice(value.start, value.end), { context, count }, line, options);
    lines.push(...part.messages.map(() => line));
    if (part.messages.length > 0) entries.push({ line, messageCount: part.messages.length });
    parts.push(part);
  };
  const places = pluralPlaces(file, values, options);
  let position = 0;
  for (const value of values) {
    const place = places.get(value);
    const { start, end } = place ?? value;
    parts.push(fixed(file.slice(position, start)));
    position = end;
    if (place === undefined) add(value, value.key);
    for (const { before, source, key, count, after } of place?.forms ?? []) {
      parts.push(fixed(before));
      add(source, key, count);
      parts.push(fixed(after));
    }
  }
  return { ...combine(parts, (texts) => texts.join("") + file.slice(position)), lines, entries };
}

function valueDocument(
  value: Value,
  written: string,
  { context, count }: Partial<Message>,
  line: number,
  options: DocumentOptions,
): Document {
  if (value.localeJoiner !== undefined) {
    const locale = targetLocale(options, value.text).replaceAll("-", value.localeJoiner);
    return fixed(locale === value.text ? written : value.write(locale));
  }
  if (!holdsText(value)) return fixed(written);
  const { messages, write } = valueMessages(value, options, { context, count });
  if (messages.length === 0)
    options.onWarning?.(`${options.file}, line ${line}: left untranslated, since its syntax is unclear`);
  return {
    messages,
    assemble(translations: readonly string[], output?: Output): string {
      if (translations.every((translation, index) => translation.trim() === messages[index].text.trim()))
        return written;
      const text = write(translations);
      if (text !== undefined) return value.write(text, output);
      output?.leftUntranslated(line, "its translation is empty, or has other tags or arguments");
      return written;
    },
  };
}

export function holdsText(value: Value): boolean {
  if (value.dialect?.isSetting?.(value.key)) return false;
  return value.isText ?? isText(value.text.trim(), value.key);
}

/** Its `write` gives the value's new text, which is not yet escaped. A translation is read with its `source`. */
export function valueMessages(
  value: Value,
  options: DocumentOptions,
  { context, count, source }: Pick<Message, "context" | "count"> & { source?: Value } = {},
): FormatString {
  const [before, text, after] = splitMargins(value.text);
  const { messages, write, isPlural } =
    value.parse?.(text, source) ?? dialectString(text, value, source, options);
  return {
    isPlural,
    messages: messages.map((message, index) => ({
      ...message,
      // Two files' parts are partners only if there are as many of them.
      context: messages.length === 1 ? context : `${context} (${index + 1} of ${messages.length})`,
      count: count ?? message.count,
      ...(value.plural && /(?:zero|one|two)$/.test(context ?? "") && { isSingular: true }),
      ...value.options,
    })),
    write(translations: readonly string[]): string | undefined {
      const trimmed = translations.map((translation) => translation.trim());
      const translation = trimmed.includes("") ? undefined : write(trimmed);
      if (translation === undefined || value.markup?.areKeptIn(translation) === false) return undefined;
      return before + translation + after;
    },
  };
}

function dialectString(
  text: string,
  value: Value,
  source: Value | undefined,
  options: DocumentOptions,
): FormatString {
  const stated = options.dialect && DIALECTS[options.dialect];
  const dialect = stated ?? dialectFor(text, (source ?? value).dialect ?? DIALECTS.plain);
  const how = { isForm: value.plural !== undefined, source: source?.text.trim() };
  const string = formatForms(text, dialect, how, source ? undefined : options.targetLang);
  // A dialect that the user has not named may be the wrong one.
  return string ?? (stated && !source ? undefined : formatForms(text, DIALECTS.plain, how)) ?? UNCLEAR;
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

function targetLocale({ file, targetLang, onWarning }: DocumentOptions, present: string): string {
  if (targetLang === undefined) {
    onWarning?.(
      `${file}: its language stays "${present}", since the model does not name its target language`,
    );
    return present;
  }
  return localeOf(targetLang);
}

/** A language as a file names its own, such as `pt-BR`. */
export function localeOf(language: string): string {
  return languageTag(language) ?? language.replaceAll("_", "-");
}
