/** JSON resources: flat or nested keys, i18next, Flutter's ARB, and Chrome's messages.json. Comments are allowed. */
import { DEEPEST_XML, FileError } from "@phrasemill/runtime";
import { CATEGORY_NAMES } from "@phrasemill/text";
import { type Node, type ParseError, parseTree, printParseErrorCode, visit } from "jsonc-parser";
import type { Document, DocumentOptions } from "../document.js";
import { barForms } from "./bar-forms.js";
import { ASCII_ONLY, backslashed } from "./escapes.js";
import { formOfKey } from "./plural-keys.js";
import { lineFinder, resourceDocument, targetLocale } from "./resource.js";
import type { Value } from "./value.js";

const METADATA = /^(?:@|\/\/|\$schema$|[$_]+comment)/;
/** In Chrome's and FormatJS's files, a message is an object with one of these keys, and the others are notes. */
const MESSAGE_KEY = /^(?:message|defaultMessage)$/;
const NOTE_KEY = /^(?:description|placeholders|id|meaning|context|comment)$/;

function entriesOf(object: Node): [Node, Node][] {
  return (object.children ?? []).map(({ children }) => children as [Node, Node]);
}

function isMessageObject(node: Node): boolean {
  if (node.type !== "object") return false;
  const texts = entriesOf(node).filter(([key]) => !NOTE_KEY.test(key.value));
  return texts.length === 1 && MESSAGE_KEY.test(texts[0][0].value) && texts[0][1].type === "string";
}

export function jsonDocument(json: string, options: DocumentOptions): Document {
  const root = parse(json, options.file);
  const isEscaped = ASCII_ONLY.canEncode(json) && /\\u(?!00[0-7])/.test(json);
  const values: Value[] = [];
  const add = ({ offset, length, value }: Node, key: string, more?: Partial<Value>): void => {
    const write: Value["write"] = (text, output) =>
      `"${backslashed(text, '"', isEscaped ? ASCII_ONLY : output)}"`;
    values.push({ key, text: value, start: offset, end: offset + length, write, parse: barForms, ...more });
  };
  const items =
    root.type === "array"
      ? (root.children ?? [])
      : entriesOf(root).flatMap(([key, value]) => (METADATA.test(key.value) ? [] : [value]));
  const hasMessageObjects = items.every(isMessageObject);

  const walk = (node: Node, path: readonly string[]): void => {
    if (node.type === "string") add(node, path.join("."));
    if (node.type === "array")
      for (const [index, item] of (node.children ?? []).entries())
        walk(item, [...path, idOf(item) ?? `${index}`]);
    if (node.type !== "object") return;
    const entries = entriesOf(node);
    const isAmongCategories = entries.every(([key]) => CATEGORY_NAMES.includes(key.value));
    for (const [{ value: key, offset }, value] of entries) {
      if (hasMessageObjects && node !== root) {
        if (MESSAGE_KEY.test(key)) add(value, path.join("."));
      } else if (key === "@@locale" && value.type === "string") {
        add(value, key, { replacement: targetLocale(options, value.value).replaceAll("-", "_") });
      } else if (!METADATA.test(key) && !(key === "id" && node.parent?.type === "array")) {
        const entry = { start: offset, end: value.offset + value.length, separator: "," } as const;
        if (value.type !== "string") walk(value, [...path, key]);
        else add(value, [...path, key].join("."), { plural: formOfKey(json, key, isAmongCategories, entry) });
      }
    }
  };
  walk(root, []);
  return resourceDocument(json, values, options);
}

/** An item of a list is known by its `id`, if it has one, since a translated list may have another order. */
function idOf(item: Node): string | undefined {
  const id =
    item.type === "object" ? entriesOf(item).find(([key]) => key.value === "id")?.[1].value : undefined;
  return id === undefined ? undefined : String(id);
}

function parse(json: string, file: string): Node {
  let depth = 0;
  const enter = (_offset: number, _length: number, line: number): void => {
    if (++depth > DEEPEST_XML)
      throw new FileError(file, `nests deeper than the limit of ${DEEPEST_XML}`, line + 1);
  };
  const leave = (): void => void depth--;
  visit(json, { onObjectBegin: enter, onArrayBegin: enter, onObjectEnd: leave, onArrayEnd: leave });
  const errors: ParseError[] = [];
  const root = parseTree(json, errors, { allowTrailingComma: true });
  if (errors.length > 0) {
    const cause = printParseErrorCode(errors[0].error)
      .replace(/\B[A-Z]/g, " $&")
      .toLowerCase();
    throw new FileError(file, `is not valid JSON (${cause})`, lineFinder(json)(errors[0].offset));
  }
  if (root?.children === undefined)
    throw new FileError(file, "is JSON, but neither an object nor an array", 1);
  return root;
}
