/** Android's string resources: strings, string arrays and plurals. */
import { FileError } from "@phrasemill/runtime/portable";
import { CATEGORY_NAMES } from "@phrasemill/text";
import type { Document, DocumentOptions } from "../document.js";
import { childrenNamed, contentEndOf, inherited, readRoot, startOf, type XmlElement } from "../xml/xml.js";
import { androidValue } from "./android-text.js";
import type { Member, Outline } from "./outline.js";
import { resourceDocument } from "./resource.js";
import type { PluralForm, Value } from "./value.js";
import { elementsIn, XML_SYNTAX, xmlMember, xmlOutline } from "./xml-outline.js";

export function androidDocument(xml: string, options: DocumentOptions): Document {
  return resourceDocument(xml, androidOutline(xml, options).values, options);
}

export function androidOutline(xml: string, { file }: DocumentOptions): Outline {
  const values: Value[] = [];
  const leafOf = (element: XmlElement, name: string, key: string, plural?: PluralForm): Member => {
    const member = xmlMember(xml, element, name);
    const content = xml.slice(element.contentStart, contentEndOf(xml, element));
    // With `formatted="false"` a text needs its own start tag.
    if (element.attributes.formatted !== "false") member.body = member.inside;
    if (/^\s*[@?]/.test(content) || inherited(element, "translatable") === "false")
      member.text = content.trim();
    else {
      member.value = androidValue(xml, element, key, plural);
      values.push(member.value);
    }
    return member;
  };
  const resources = parse(xml, file);
  const children = elementsIn(resources).map((element, index): Member => {
    const { name = "", product, type } = element.attributes;
    const key = product === undefined || product === "default" ? name : `${name}.${product}`;
    if (element.name === "string" || (element.name === "item" && type === "string"))
      return leafOf(element, key, key);
    const isPlural = element.name === "plurals";
    if (!isPlural && element.name !== "string-array")
      return { ...xmlMember(xml, element, `${element.name}/${key || index}`), role: "note" };
    const items = childrenNamed(element, "item").map((item, index) => {
      const itemName = `${isPlural ? item.attributes.quantity : index}`;
      return leafOf(item, itemName, `${key}.${itemName}`, isPlural ? formOf(xml, item) : undefined);
    });
    // A form that is a reference would seem to be missing, and be added again.
    if (items.some(({ value }) => value === undefined))
      for (const { value } of items) if (value) value.plural = undefined;
    // A string, a plural and an array may share a name.
    return {
      ...xmlMember(xml, element, `${isPlural ? "plurals" : "array"}/${key}`),
      children: items,
      isList: true,
    };
  });
  return xmlOutline(xml, XML_SYNTAX, { ...xmlMember(xml, resources, ""), children }, values);
}

function formOf(xml: string, item: XmlElement): PluralForm | undefined {
  const category = item.attributes.quantity ?? "";
  const start = startOf(xml, item);
  const offset = xml.slice(start, item.contentStart).search(/(?<=\squantity\s*=\s*["'])[a-z]+["']/);
  if (offset < 0 || !CATEGORY_NAMES.includes(category)) return undefined;
  return { start, end: item.end, category, categoryStart: start + offset, separator: "", isDeclared: true };
}

function parse(xml: string, file: string): XmlElement {
  // Apps declare entities for their names. These are never expanded, so the parser need not see them.
  const declared = new Set(Array.from(xml.matchAll(/<!ENTITY\s+([\w.-]+)/g), ([, name]) => name));
  const masked = xml.replace(/&([\w.-]+);/g, (entity, name) => (declared.has(name) ? `_${name};` : entity));
  const root = readRoot(masked, file, "resources");
  if (root === undefined) throw new FileError(file, "is no Android resource file, whose root is <resources>");
  return root;
}
