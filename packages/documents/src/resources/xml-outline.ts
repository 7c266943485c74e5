/** What the outlines of Android's and .NET's XML files share. */
import { FileError } from "@phrasemill/runtime/portable";
import { contentEndOf, startOf, type XmlElement } from "../xml/xml.js";
import { lineEndOf, type Member, type Outline, type Syntax } from "./outline.js";
import type { Value } from "./value.js";

export const XML_SYNTAX: Syntax = { comment: /<!--(?:(?!-->)[\s\S])*-->/, declare };

export function elementsIn({ children }: XmlElement): XmlElement[] {
  return children.filter((child) => typeof child !== "string");
}

export function xmlMember(xml: string, element: XmlElement, name: string): Member {
  const { contentStart, end } = element;
  const inside = contentStart === end ? undefined : { start: contentStart, end: contentEndOf(xml, element) };
  return { name, start: startOf(xml, element), end, inside };
}

export function xmlOutline(xml: string, syntax: Syntax, root: Member, values: Value[]): Outline {
  const { start, end, inside, children = [] } = root;
  const name = /[^\s<>/]+/.exec(xml.slice(start, end))?.[0];
  const opened = inside ? undefined : `${xml.slice(0, end - 2).trimEnd()}></${name}>${xml.slice(end)}`;
  const skeleton = (): string => {
    if (inside === undefined) return xml;
    const withSpace = (from: number, to: number): string =>
      xml.slice(xml.slice(0, from).trimEnd().length, to);
    const headers = children
      .filter(({ role }) => role === "companion")
      .map(({ start, end }) => withSpace(start, end));
    const head = xml.slice(0, inside.start).replace(new RegExp(`${syntax.comment.source}\\s*`, "g"), "");
    const ending = /[\r\n]$/.test(xml) ? lineEndOf(xml) : "";
    // The source's `tools:locale` would name the wrong language.
    return (
      head.replace(/\s+tools:locale=(["']).*?\1/, "") + headers.join("") + withSpace(inside.end, end) + ending
    );
  };
  return { text: xml, syntax, values, root, skeleton, opened };
}

/** A copy may use a prefix, such as that of `xliff:g`, or an entity that only the source declares. */
function declare(target: string, copies: string, source: string, file: string): string {
  const markup = copies.replace(/<!\[CDATA\[.*?\]\]>/gs, "");
  const bare = target.replace(new RegExp(XML_SYNTAX.comment, "g"), (comment) => " ".repeat(comment.length));
  const rootTag = /<[\w:.-]+(?:\s+[\w:.-]+\s*=\s*(?:"[^"]*"|'[^']*'))*/.exec(bare) as RegExpExecArray;
  const end = rootTag.index + rootTag[0].length;
  for (const [, entity] of markup.matchAll(/&(?!(?:lt|gt|amp|quot|apos);)([\w.-]+);/g))
    if (!new RegExp(`<!ENTITY\\s+${entity}\\s`).test(bare)) {
      const reason = `does not declare the entity &${entity};, which a draft needs; copy its <!ENTITY> from the source`;
      throw new FileError(file, reason, target.slice(0, rootTag.index).split("\n").length);
    }
  const tags = markup.match(/<[^<>]+>/g)?.join("") ?? "";
  const prefixes = new Set(Array.from(tags.matchAll(/[<\s]([\w-]+):[\w-]/g), ([, prefix]) => prefix));
  const declarations = [...prefixes].flatMap((prefix) => {
    const declaration = new RegExp(`xmlns:${prefix}\\s*=\\s*(["']).*?\\1`);
    const copied = declaration.test(rootTag[0]) ? undefined : declaration.exec(source)?.[0];
    return copied === undefined ? [] : ` ${copied}`;
  });
  return target.slice(0, end) + declarations.join("") + target.slice(end);
}
