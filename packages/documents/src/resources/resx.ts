/** The RESX and RESW files of .NET, in which only `<data>` without a type is text. */
import { FileError } from "@phrasemill/runtime/portable";
import { DIALECTS } from "@phrasemill/text/dialects";
import type { Document, DocumentOptions, Output } from "../document.js";
import { allText, readRoot, type XmlElement } from "../xml/xml.js";
import { escapeXml } from "../xml/xml-escape.js";
import { lineEndOf, type Member, type Outline, type Syntax } from "./outline.js";
import { resourceDocument } from "./resource.js";
import type { Value } from "./value.js";
import { elementsIn, XML_SYNTAX, xmlMember, xmlOutline } from "./xml-outline.js";

const SYNTAX: Syntax = { ...XML_SYNTAX, hasPlainValues: true };

export function resxDocument(xml: string, options: DocumentOptions): Document {
  return resourceDocument(xml, resxOutline(xml, options).values, options);
}

export function resxOutline(xml: string, { file }: DocumentOptions): Outline {
  const root = readRoot(xml, file, "root");
  if (root === undefined) throw new FileError(file, "is no RESX file, whose root is <root>", 1);
  const lineEnd = lineEndOf(xml) ?? "\n";
  const write = (text: string, output?: Output): string =>
    escapeXml(text)
      .replace(/[^\0-\x7f]/gu, (character) =>
        output?.canEncode(character) === false ? `&#${character.codePointAt(0)};` : character,
      )
      .replaceAll("\n", lineEnd);
  const values: Value[] = [];
  const leafOf = (element: XmlElement, name: string, key: string): Member => {
    const member = xmlMember(xml, element, name);
    if (member.inside === undefined) return member;
    member.value = { key, text: allText(element), ...member.inside, write, dialect: DIALECTS.dotnet };
    values.push(member.value);
    return member;
  };
  const children = elementsIn(root).map((element, index): Member => {
    const { name, type, mimetype } = element.attributes;
    if (element.name !== "data" || name === undefined) {
      const role = /^resheader$|schema$/.test(element.name) ? "companion" : "note";
      return { ...xmlMember(xml, element, `<${element.name}>${name ?? index}`), role };
    }
    // The designer keeps its own names and types under `>>`.
    if (type !== undefined || mimetype !== undefined || name.startsWith(">>"))
      return { ...xmlMember(xml, element, name), text: allText(element).trim() };
    const parts = elementsIn(element);
    if (parts.length === 0 && allText(element).trim() !== "") return leafOf(element, name, name);
    const children = parts.map(
      (part): Member =>
        part.name === "value"
          ? { ...leafOf(part, "value", name), isOwnText: true }
          : { ...xmlMember(xml, part, part.name), role: "note" },
    );
    return { ...xmlMember(xml, element, name), children };
  });
  return xmlOutline(xml, SYNTAX, { ...xmlMember(xml, root, ""), children }, values);
}
