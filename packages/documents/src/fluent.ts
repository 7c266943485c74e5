/** Fluent's .ftl files. A pattern with a select goes to the translator in Fluent's own syntax, which it knows. */
import { type Entry, FluentParser, type Pattern, type SyntaxNode } from "@fluent/syntax";
import { FileError } from "@phrasemill/runtime";
import { hasSelect, type Message } from "@phrasemill/text";
import { type Document, type DocumentOptions, documentOf, type Output, type Part } from "./document.js";
import { lineFinder } from "./resources/resource.js";
import { StandIns } from "./stand-ins.js";

/** Attributes that hold a key or a style. */
const NOT_TEXT = /^(?:.*(?:access|command|shortcut)-?key|key|keycode|modifiers|style)$/i;

const parser = new FluentParser({ withSpans: true });

export function fluentDocument(text: string, { file }: DocumentOptions): Document {
  const lineAt = lineFinder(text);
  const lines: number[] = [];
  const parts: Part[] = [];
  let position = 0;
  for (const entry of entriesOf(text, file)) {
    if (entry.type === "Junk") {
      const [fault] = entry.annotations;
      throw new FileError(file, `is not valid Fluent (${fault.message})`, lineAt(spanOf(fault)[0]));
    }
    for (const [context, pattern] of patternsOf(entry)) {
      const [from, to] = spanOf(pattern);
      const original = text.slice(from, to).trim();
      const start = text.indexOf(original, from);
      const isSelect = hasSelect(original);
      if (
        !isSelect &&
        !pattern.elements.some(({ type, value }) => type === "TextElement" && /\p{L}/u.test(`${value}`))
      )
        continue;
      const { message, write } = isSelect ? selectPattern(original) : plainPattern(text, pattern);
      const startsLine = /\n *$/.test(text.slice(position, start));
      parts.push(text.slice(position, start), {
        message: { ...message, context, isWrapped: true },
        write(translation: string, output?: Output): string {
          if (translation === message.text) return original;
          const written = write(translation.trim());
          if (written && isPattern(startsLine ? `\n ${written}` : written)) return written;
          output?.leftUntranslated(lineAt(start), "its translation would not be valid Fluent");
          return original;
        },
      });
      lines.push(lineAt(start));
      position = start + original.length;
    }
  }
  const entries = lines.map((line) => ({ line, messageCount: 1 }));
  return { ...documentOf([...parts, text.slice(position)]), entries };
}

interface PatternText {
  message: Message;
  write(translation: string): string | undefined;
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

/** By their keys. A term's attributes are grammar for other messages to select on. */
function patternsOf(entry: Entry): [string, Pattern][] {
  if (entry.type !== "Message" && entry.type !== "Term") return [];
  const { name } = entry.id;
  const attributes =
    entry.type === "Term" ? [] : entry.attributes.filter(({ id }) => !NOT_TEXT.test(id.name));
  const patterns = attributes.map(({ id, value }): [string, Pattern] => [`${name}.${id.name}`, value]);
  return entry.value ? [[name, entry.value], ...patterns] : patterns;
}

function selectPattern(original: string): PatternText {
  return { message: { text: original }, write: (translation) => translation };
}

function plainPattern(text: string, pattern: Pattern): PatternText {
  const original = text.slice(...spanOf(pattern));
  const lineBreak = /\r?\n +/.exec(original)?.[0] ?? "\n    ";
  const standIns = new StandIns(original);
  const shown = pattern.elements.map((element) =>
    element.type === "TextElement" ? element.value : standIns.add(text.slice(...spanOf(element)), true),
  );
  const escaped = (plain: string): string =>
    plain.replace(/[{}]|(?<=\n *)[[*.]/g, '{"$&"}').replaceAll("\n", lineBreak);
  return {
    message: { text: shown.join("") },
    write: (translation) => standIns.restore(translation, escaped),
  };
}

function isPattern(written: string): boolean {
  const [entry, ...others] = parser.parse(`m = ${written}`).body;
  return entry.type === "Message" && entry.attributes.length === 0 && others.length === 0;
}
