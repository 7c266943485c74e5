import { hasSelect } from "@phrasemill/text";
import { allText, inherited, type XmlElement } from "../xml/xml.js";
import { escapeXml } from "../xml/xml-escape.js";
import { isCode, isDeleted } from "./inline-codes.js";

/** Where an element's start tag begins. No attribute can hold a "<". */
export function startOf(xml: string, element: XmlElement): number {
  return xml.lastIndexOf("<", element.contentStart - 1);
}

export function contentEndOf(xml: string, element: XmlElement): number {
  return element.end === element.contentStart ? element.end : xml.lastIndexOf("<", element.end - 1);
}

/** XLIFF 2 can also protect the text between two empty markers. */
function endOfProtected(marker: XmlElement, siblings: XmlElement["children"]): XmlElement | undefined {
  if (marker.name !== "sm" || marker.attributes.translate !== "no") return undefined;
  return siblings
    .slice(siblings.indexOf(marker))
    .filter((sibling) => typeof sibling !== "string")
    .find(({ name, attributes }) => name === "em" && attributes.startRef === marker.attributes.id);
}

/** A segment as text for a translator, in which short tags stand for its inline elements. */
export class SegmentMarkup {
  readonly text: string;
  /** The XML that each short tag stands for. */
  private readonly originals = new Map<string, string>();
  private readonly openCodes = new Map<string, string>();
  /** Codes within a plural or select, which a translation repeats in each branch that it adds. */
  private readonly repeatable = new Map<string, string>();
  private readonly hasSelect: boolean;
  private readonly stem: string;

  constructor(
    private readonly xml: string,
    source: XmlElement,
  ) {
    const content = xml.slice(source.contentStart, source.end);
    let stem = "tag";
    while (new RegExp(`${stem}\\d`).test(content)) stem += "x";
    this.stem = stem;
    this.hasSelect = hasSelect(allText(source));
    const text = this.textOf(source);
    // Indented XML breaks lines within a sentence.
    this.text =
      inherited(source, "xml:space") === "preserve" ? text : text.replace(/(?<=\S) ?\n[ \t]+(?=\S)/g, " ");
  }

  /** The content of a target, from a translation of `text`. A translator that spoilt the tags gets them at the end. */
  toXml(translation: string): string {
    const tagPattern = new RegExp(`(</?${this.stem}\\d+/?>)`);
    const pieces = translation.split(tagPattern);
    const textToXml = (text: string): string =>
      escapeXml(text).replace(/\{\w+\}/g, (argument) => this.repeatable.get(argument) ?? argument);
    const tags = pieces.filter((_, index) => index % 2 === 1);
    if (this.areSound(tags))
      return pieces.map((piece) => this.originals.get(piece) ?? textToXml(piece)).join("");
    const words = pieces.filter((_, index) => index % 2 === 0);
    return textToXml(words.join("")) + [...this.originals.values()].join("");
  }

  /** Whether each tag is there once, no code ends before it begins, and those of elements with content are well nested. */
  private areSound(tags: readonly string[]): boolean {
    if (tags.length !== this.originals.size || new Set(tags).size !== tags.length) return false;
    const open: string[] = [];
    return tags.every((tag, index) => {
      const original = this.originals.get(tag);
      if (original === undefined) return false;
      if (tag.startsWith("</") && tags.lastIndexOf(tag.replace("/", ""), index) < 0) return false;
      if (original.startsWith("</")) return open.pop() === tag.replace("/", "");
      if (this.originals.get(tag.replace("<", "</"))?.startsWith("</")) open.push(tag);
      return true;
    });
  }

  private textOf({ children }: XmlElement): string {
    let text = "";
    for (let index = 0; index < children.length; index++) {
      const child = children[index];
      const last = typeof child === "string" ? undefined : endOfProtected(child, children);
      if (typeof child === "string" || last === undefined) {
        text += typeof child === "string" ? child : this.inline(child);
      } else {
        text += this.standFor(`<${this.stem}${this.originals.size}/>`, startOf(this.xml, child), last.end);
        index = children.indexOf(last);
      }
    }
    return text;
  }

  private inline(element: XmlElement): string {
    if (isDeleted(element)) return "";
    const { name, attributes, contentStart, end } = element;
    const start = startOf(this.xml, element);
    if (this.hasSelect && name === "x") {
      const argument = `{${this.stem}${this.repeatable.size}}`;
      this.repeatable.set(argument, this.xml.slice(start, end));
      return argument;
    }
    const tag = `${this.stem}${this.originals.size}`;
    const isProtected = attributes.mtype === "protected" || attributes.translate === "no";
    if (!isCode(element) && !isProtected && end > contentStart) {
      const open = this.standFor(`<${tag}>`, start, contentStart);
      return open + this.textOf(element) + this.standFor(`</${tag}>`, contentEndOf(this.xml, element), end);
    }
    const key = attributes.startRef ?? attributes.rid ?? attributes.id ?? "";
    if (/^(?:bpt|bx|sc|sm)$/.test(name)) {
      this.openCodes.set(key, tag);
      return this.standFor(`<${tag}>`, start, end);
    }
    const opening = /^(?:ept|ex|ec|em)$/.test(name) ? this.openCodes.get(key) : undefined;
    if (opening === undefined) return this.standFor(`<${tag}/>`, start, end);
    this.openCodes.delete(key);
    return this.standFor(`</${opening}>`, start, end);
  }

  private standFor(tag: string, start: number, end: number): string {
    this.originals.set(tag, this.xml.slice(start, end));
    return tag;
  }
}
