/** JSON resources: flat or nested keys, i18next, Flutter's ARB, and Chrome's messages.json. Comments are allowed. */
import { DEEPEST_XML, FileError } from "@phrasemill/runtime/portable";
import { CATEGORY_NAMES } from "@phrasemill/text";
import { DIALECTS, type Dialect, evidentDialect } from "@phrasemill/text/dialects";
import { type Node, type ParseError, parseTree, printParseErrorCode, visit } from "jsonc-parser";
import type { Document, DocumentOptions } from "../document.js";
import { ASCII_ONLY, backslashed } from "./escapes.js";
import { C_COMMENT, type Member, type Outline, type Syntax } from "./outline.js";
import { formOfKey } from "./plural-keys.js";
import { lineFinder, resourceDocument } from "./resource.js";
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

const SYNTAX: Syntax = { comment: C_COMMENT, hasPlainValues: true };

export function jsonDocument(json: string, options: DocumentOptions): Document {
  return resourceDocument(json, jsonOutline(json, options).values, options);
}

export function jsonOutline(json: string, { file }: DocumentOptions, source?: Outline): Outline {
  const top = parseJson(json, file);
  const isEscaped = ASCII_ONLY.canEncode(json) ? /\\u(?!00[0-7])/.test(json) || undefined : false;
  const write: Value["write"] = (text, output, style) =>
    `"${backslashed(text, '"', (style?.isEscaped ?? isEscaped) ? ASCII_ONLY : output)}"`;
  const hasMessageObjects = source?.hasMessageObjects || holdsMessageObjects(top, source);
  const values: Value[] = [];

  /** `key` is undefined for what is not to be translated. */
  const memberOf = (node: Node, name: string, key: string | undefined, keyNode?: Node): Member => {
    const { offset: start, type } = node;
    const end = start + node.length;
    const colon = keyNode && { start: keyNode.offset + keyNode.length, end: start };
    const member: Member = { name, start: keyNode?.offset ?? start, end, colon };
    if (node.children !== undefined) {
      member.children = type === "array" ? itemsIn(node, key) : propertiesIn(node, key);
      member.inside = { start: start + 1, end: end - 1 };
      member.hasCommas = true;
      member.isList = type === "array" && node !== top;
    } else if (type === "string" && key !== undefined) {
      member.value = { key, text: node.value, start, end, write };
      values.push(member.value);
    } else member.text = String(node.value ?? "");
    return member;
  };
  const keyBelow = (node: Node, key: string | undefined, name: string): string | undefined =>
    node === top ? name : key === undefined ? undefined : `${key}.${name}`;
  const itemsIn = (list: Node, key: string | undefined): Member[] =>
    (list.children ?? []).map((item, index) => {
      const name = idOf(item) ?? `${index}`;
      return memberOf(item, name, keyBelow(list, key, name));
    });
  const propertiesIn = (object: Node, key: string | undefined): Member[] => {
    const entries = entriesOf(object);
    const isAmongCategories = entries.every(([name]) => CATEGORY_NAMES.includes(name.value));
    const isMessage = hasMessageObjects && object !== top && key !== undefined;
    return entries.map(([keyNode, node]): Member => {
      const name: string = keyNode.value;
      const memberWith = (ownKey?: string): Member => memberOf(node, name, ownKey, keyNode);
      if (key === undefined) return memberWith();
      if (isMessage && MESSAGE_KEY.test(name)) return { ...memberWith(key), isOwnText: true };
      if ((isMessage && name === "placeholders") || (name === "id" && object.parent?.type === "array"))
        return { ...memberWith(), role: "companion" };
      if (isMessage || (METADATA.test(name) && name !== "@@locale")) return { ...memberWith(), role: "note" };
      const member = memberWith(keyBelow(object, key, name));
      if (member.value === undefined) return member;
      if (name === "@@locale") {
        member.value.localeJoiner = "_";
        return { ...member, role: "note" };
      }
      const entry = { start: member.start, end: member.end, separator: "," } as const;
      member.value.plural = formOfKey(json, name, isAmongCategories, entry);
      return member;
    });
  };
  const root = memberOf(top, "", "");
  // A translation is read in its source's dialect.
  const dialect = source ? undefined : dialectOf(file, json, values, hasMessageObjects);
  for (const value of values) value.dialect = dialect;

  const skeleton = (locale: string): string => {
    const { start, value } = root.children?.find(({ name }) => name === "@@locale") ?? root;
    const space = (end: number): string => json.slice(json.slice(0, end).trimEnd().length, end);
    const inside = value
      ? space(start) +
        json.slice(start, value.start) +
        write(locale.replaceAll("-", "_")) +
        space(root.end - 1)
      : "";
    return json[root.start] + inside + json[root.end - 1] + space(json.length);
  };
  const fault =
    top.type === "array" && !top.children?.every(idOf)
      ? 'is a list whose items have no "id", so they cannot be told apart'
      : source?.root.hasCommas && source.text[source.root.start] !== json[root.start]
        ? `is a JSON ${top.type}, and its source is not`
        : undefined;
  const refusal = fault ? new FileError(file, fault, lineFinder(json)(root.start)) : undefined;
  return {
    text: json,
    syntax: SYNTAX,
    values,
    root,
    style: { isEscaped },
    skeleton,
    refusal,
    hasMessageObjects,
  };
}

function dialectOf(
  file: string,
  json: string,
  values: readonly Value[],
  hasMessageObjects: boolean,
): Dialect | undefined {
  const evident = evidentDialect(values.map(({ text }) => text));
  if (evident === DIALECTS.angular) return evident;
  if (/\.arb$/i.test(file) || json.includes('"@@locale"')) return DIALECTS.flutter;
  if (!hasMessageObjects) return evident;
  if (json.includes('"defaultMessage"')) return DIALECTS.icu;
  return file.includes("_locales") || /"placeholders"|\$[A-Z_]{2,}\$/.test(json) ? DIALECTS.chrome : evident;
}

/** The few entries of a young translation may look so by chance, which its source reveals. */
function holdsMessageObjects(top: Node, source: Outline | undefined): boolean {
  if (
    source?.hasMessageObjects === false &&
    source.values.some(({ key }) => /\.(?:message|defaultMessage)$/.test(key))
  )
    return false;
  if (top.type === "array") return (top.children ?? []).every(isMessageObject);
  return entriesOf(top).every(([key, value]) => METADATA.test(key.value) || isMessageObject(value));
}

/** An item of a list is known by its `id`, if it has one, since a translated list may have another order. */
function idOf(item: Node): string | undefined {
  const id =
    item.type === "object" ? entriesOf(item).find(([key]) => key.value === "id")?.[1].value : undefined;
  return id === undefined ? undefined : String(id);
}

export function parseJson(json: string, file: string): Node {
  let depth = 0;
  const enter = (_offset: number, _length: number, line: number): void => {
    if (++depth > DEEPEST_XML)
      throw new FileError(file, `nests deeper than the limit of ${DEEPEST_XML}`, line + 1);
  };
  const leave = (): void => void depth--;
  // A file with few brackets cannot nest deeply, and need not be scanned twice.
  if ((json.match(/[[{]/g)?.length ?? 0) > DEEPEST_XML)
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
