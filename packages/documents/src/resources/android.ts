/** Android's string resources: strings, string arrays and plurals. */
import { FileError } from "@phrasemill/runtime";
import { CATEGORY_NAMES } from "@phrasemill/text";
import type { Document, DocumentOptions } from "../document.js";
import { contentEndOf, startOf } from "../xliff/xliff-markup.js";
import { childrenNamed, inherited, readRecords, type XmlElement } from "../xml/xml.js";
import { androidValue } from "./android-text.js";
import { resourceDocument } from "./resource.js";
import type { PluralForm, Value } from "./value.js";

export async function androidDocument(xml: string, options: DocumentOptions): Promise<Document> {
  const values: Value[] = [];
  const add = (element: XmlElement, key: string, plural?: PluralForm): void => {
    const isReference = /^\s*[@?]/.test(xml.slice(element.contentStart, contentEndOf(xml, element)));
    if (!isReference && inherited(element, "translatable") !== "false")
      values.push({ ...androidValue(xml, element), key, plural });
  };
  for (const element of (await parse(xml, options.file)).children) {
    if (typeof element === "string") continue;
    const { name = "", product, type } = element.attributes;
    const key = product === undefined || product === "default" ? name : `${name}.${product}`;
    if (element.name === "string" || (element.name === "item" && type === "string")) add(element, key);
    const items = childrenNamed(element, "item");
    if (element.name === "string-array")
      for (const [index, item] of items.entries()) add(item, `${key}.${index}`);
    if (element.name !== "plurals") continue;
    const first = values.length;
    for (const item of items) add(item, `${key}.${item.attributes.quantity}`, formOf(xml, item));
    // A form that is a reference would seem to be missing, and be added again.
    if (values.length - first < items.length)
      for (const value of values.slice(first)) value.plural = undefined;
  }
  return resourceDocument(xml, values, options);
}

function formOf(xml: string, item: XmlElement): PluralForm | undefined {
  const category = item.attributes.quantity ?? "";
  const start = startOf(xml, item);
  const offset = xml.slice(start, item.contentStart).search(/(?<=\squantity\s*=\s*["'])[a-z]+["']/);
  if (offset < 0 || !CATEGORY_NAMES.includes(category)) return undefined;
  return { start, end: item.end, category, categoryStart: start + offset, separator: "" };
}

async function parse(xml: string, file: string): Promise<XmlElement> {
  // Apps declare entities for their names. These are never expanded, so the parser need not see them.
  const declared = new Set(Array.from(xml.matchAll(/<!ENTITY\s+([\w.-]+)/g), ([, name]) => name));
  const masked = xml.replace(/&([\w.-]+);/g, (entity, name) => (declared.has(name) ? `_${name};` : entity));
  const roots: XmlElement[] = [];
  for await (const records of readRecords([masked], file, ["resources"])) roots.push(...records);
  if (roots.length === 0 || roots[0].parent !== undefined)
    throw new FileError(file, "is no Android resource file, whose root is <resources>");
  return roots[0];
}
