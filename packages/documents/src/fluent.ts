/** Fluent's .ftl files. A pattern with a select goes to the translator in Fluent's own syntax, which it knows. */
import { type Entry, FluentParser, type Pattern, type SyntaxNode } from "@fluent/syntax";
import { FileError } from "@phrasemill/runtime/portable";
import { hasSelect } from "@phrasemill/text";
import type { FormatString } from "@phrasemill/text/dialects";
import type { Document, DocumentOptions } from "./document.js";
import { indentAt } from "./resources/layout.js";
import { flatOutline, type Member, type Outline, type Syntax } from "./resources/outline.js";
import { lineFinder, resourceDocument } from "./resources/resource.js";
import type { Value } from "./resources/value.js";
import { StandIns } from "./stand-ins.js";

/** Attributes that hold a key or a style. */
const NOT_TEXT = /^(?:.*(?:access|command|shortcut)-?key|key|keycode|modifiers|style)$/i;

const parser = new FluentParser({ withSpans: true });

const SYNTAX: Syntax = { comment: /(?<![^\n])#(?!#).*(?!.)/, isLineBased: true, commentsEveryEntry: true };

export function fluentDocument(text: string, options: DocumentOptions): Document {
  if (options.dialect !== undefined)
    options.onWarning?.(`${options.file}: is read in Fluent's own syntax, so --dialect has no effect`);
  return resourceDocument(text, fluentOutline(text, options).values, options);
}

export function fluentOutline(text: string, { file }: DocumentOptions, source?: Outline): Outline {
  const values: Value[] = [];
  const members = entriesOf(text, file).flatMap((entry): Member[] => {
    if (entry.type === "Junk") {
      const [fault] = entry.annotations;
      throw new FileError(file, `is not valid Fluent (${fault.message})`, lineFinder(text)(spanOf(fault)[0]));
    }
    if (entry.type !== "Message" && entry.type !== "Term") return [];
    const leafOf = (
      name: string,
      id: SyntaxNode,
      pattern: Pattern | null,
      key: string,
      isGrammar: boolean,
    ): Member => {
      const bodyStart = text.indexOf("=", spanOf(id)[1]) + 1;
      const value = pattern === null ? undefined : patternValue(text, pattern, key);
      const body = { start: bodyStart, end: value?.end ?? bodyStart };
      const start = id === entry.id ? bodyStart : spanOf(id)[0] - 1;
      const member: Member = { name, start, end: body.end, body, isOwnText: id === entry.id };
      if (isGrammar)
        return { ...member, text: value?.text, role: entry.type === "Term" ? "note" : "companion" };
      if (value !== undefined) values.push(value);
      // A message that lacks one of its parts does not fall back on the source for it.
      const isFixed = value?.isText === false && value.text !== "" && entry.attributes.length > 0;
      return { ...member, value, role: isFixed && !source ? "companion" : undefined };
    };
    const { name } = entry.id;
    const isTerm = entry.type === "Term";
    const children = [
      leafOf("=", entry.id, entry.value, name, false),
      // A term's attributes are grammar for other messages to select on.
      ...entry.attributes.map(({ id, value }) =>
        leafOf(id.name, id, value, `${name}.${id.name}`, isTerm || NOT_TEXT.test(id.name)),
      ),
    ];
    const inside = { start: children[0].start, end: children[children.length - 1].end };
    const start = spanOf(entry.id)[0] - Number(isTerm);
    return [{ name: isTerm ? `-${name}` : name, start, end: inside.end, inside, children }];
  });
  return flatOutline(text, SYNTAX, members, values);
}

function patternValue(text: string, pattern: Pattern, key: string): Value {
  const [from, to] = spanOf(pattern);
  const original = text.slice(from, to).trim();
  const start = text.indexOf(original, from);
  const isSelect = hasSelect(original);
  const startsLine = indentAt(text, start) !== undefined;
  return {
    key,
    text: original === '{""}' || original === '{ "" }' ? "" : original.replace(/[ \r]*\n */g, "\n"),
    start,
    end: start + original.length,
    isText:
      isSelect ||
      pattern.elements.some(({ type, value }) => type === "TextElement" && /\p{L}/u.test(`${value}`)),
    options: { isWrapped: true },
    placeables: isSelect
      ? undefined
      : pattern.elements.flatMap((element) =>
          element.type === "TextElement" ? [] : placeableOf(text, element),
        ),
    parse(_: string, source?: Value): FormatString {
      const { messages, write }: FormatString =
        isSelect || (source && hasSelect(source.text))
          ? { messages: [{ text: original }], write: ([translation]) => translation }
          : plainPattern(text, pattern, source?.placeables ?? []);
      return {
        messages,
        write(translations: readonly string[]): string | undefined {
          const written = write(translations);
          return written && isPattern(startsLine ? `\n ${written}` : written) ? written : undefined;
        },
      };
    },
    write: (written) => written,
  };
}

function placeableOf(text: string, element: SyntaxNode): string {
  return text.slice(...spanOf(element)).replace(/\s/g, "");
}

function entriesOf(text: string, file: string): Entry[] {
  try {
    return parser.parse(text).body;
  } catch (error) {
    throw error instanceof RangeError ? new FileError(file, "nests its braces too deeply") : error;
  }
}

function spanOf({ span }: SyntaxNode): [number, number] {
  return [span?.start ?? 0, span?.end ?? 0];
}

/** A translation's placeables get the stand-ins of the `known` ones in its source, whatever their order. */
function plainPattern(text: string, pattern: Pattern, known: readonly string[]): FormatString {
  const original = text.slice(...spanOf(pattern));
  const lineBreak = /\r?\n +/.exec(original)?.[0] ?? "\n    ";
  const standIns = new StandIns(original);
  const unused = known.map((placeable) => [placeable, standIns.add(placeable, true)]);
  const shown = pattern.elements.map((element) => {
    if (element.type === "TextElement") return element.value;
    const index = unused.findIndex(([placeable]) => placeable === placeableOf(text, element));
    return index < 0 ? standIns.add(text.slice(...spanOf(element)), true) : unused.splice(index, 1)[0][1];
  });
  const escaped = (plain: string): string =>
    plain.replace(/[{}]|(?<=\n *)[[*.]/g, '{"$&"}').replaceAll("\n", lineBreak);
  return {
    messages: [{ text: shown.join("") }],
    write: ([translation]) => standIns.restore(translation, escaped),
  };
}

function isPattern(written: string): boolean {
  const [entry, ...others] = parser.parse(`m = ${written}`).body;
  return entry.type === "Message" && entry.attributes.length === 0 && others.length === 0;
}
