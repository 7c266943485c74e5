/** Changes to XML that leave all its other characters as they were. */
import type { Output } from "../document.js";
import { startOf, type XmlElement } from "../xml/xml.js";
import { escapeAttribute } from "../xml/xml-escape.js";

/** Puts `text` in the place of the characters from `start` to `end`. */
export interface Edit {
  start: number;
  end: number;
  text: string;
}

/** An attribute that is undefined is taken out. */
export type Attributes = Readonly<Record<string, string | undefined>>;

export function withAttributes(startTag: string, attributes: Attributes): string {
  let tag = startTag;
  for (const [name, value] of Object.entries(attributes)) {
    const written = value === undefined ? "" : `${name}="${escapeAttribute(value)}"`;
    let isPresent = false;
    tag = tag.replace(/(?<!\s)(\s+)([^\s=]+)\s*=\s*(?:"[^"]*"|'[^']*')/g, (whole, space, other) => {
      isPresent ||= other === name;
      return other === name ? written && space + written : whole;
    });
    if (!isPresent && written) tag = tag.replace(/\s?\/?>$/, (end) => ` ${written}${end}`);
  }
  return tag;
}

export function retag(xml: string, element: XmlElement, attributes: Attributes): Edit {
  const start = startOf(xml, element);
  return {
    start,
    end: element.contentStart,
    text: withAttributes(xml.slice(start, element.contentStart), attributes),
  };
}

export function writtenName(xml: string, element: XmlElement): string {
  return xml.slice(startOf(xml, element) + 1, element.contentStart).split(/[\s/>]/)[0];
}

export function refill(xml: string, element: XmlElement, content: string, attributes: Attributes = {}): Edit {
  const { start, text } = retag(xml, element, attributes);
  return {
    start,
    end: element.end,
    text: `${text.replace(/\s?\/>$/, ">")}${content}</${writtenName(xml, element)}>`,
  };
}

/** The text from `from` to `to`, with the edits made. */
export function edited(xml: string, edits: readonly Edit[], from: number, to: number): string {
  let result = "";
  let position = from;
  for (const { start, end, text } of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    result += xml.slice(position, start) + text;
    position = end;
  }
  return result + xml.slice(position, to);
}

/** The whole text with the edits made. A new character that `output` cannot encode becomes a reference. */
export function withEdits(xml: string, edits: readonly Edit[], output?: Output): string {
  const encodable = (character: string): string =>
    (output?.canEncode(character) ?? true) ? character : `&#${character.codePointAt(0)};`;
  const encoded = edits.map((edit) => ({ ...edit, text: edit.text.replace(/\P{ASCII}/gu, encodable) }));
  return edited(xml, encoded, 0, xml.length);
}

/** The line break and indentation before an element, if it begins a line. */
export function indentOf(xml: string, element: XmlElement): string {
  const start = startOf(xml, element);
  return /(?:\r?\n|\r)[ \t]*$/.exec(xml.slice(Math.max(0, start - 200), start))?.[0] ?? "";
}

export function removal(xml: string, element: XmlElement): Edit {
  return { start: startOf(xml, element) - indentOf(xml, element).length, end: element.end, text: "" };
}

export function insertion(position: number, text: string): Edit {
  return { start: position, end: position, text };
}

export function newElement(name: string, attributes: Attributes, content: string): string {
  return `${withAttributes(`<${name}>`, attributes)}${content}</${name}>`;
}

/** A name with the namespace prefix that `element` has. */
export function nameLike(xml: string, element: XmlElement, name: string): string {
  return writtenName(xml, element).replace(/[^:]+$/, name);
}
