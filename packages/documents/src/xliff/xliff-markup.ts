import { hasSelect, type Message } from "@phrasemill/text";
import { angularTag, type FormatString } from "@phrasemill/text/dialects";
import { catalogueString, type FileDialect } from "../file-dialect.js";
import { allText, contentEndOf, inherited, startOf, type XmlElement } from "../xml/xml.js";
import { escapeXml } from "../xml/xml-escape.js";
import { isCode, isDeleted, placeholderIn } from "./inline-codes.js";
import { endOfProtected, unprotectedRange } from "./protected-text.js";
import { RepeatableCodes } from "./repeatable-codes.js";

const KEPT = ' order="kept"';

/** For a code that is one half of a pair: which half, and what it shares with the other. */
function halfOf({ name, attributes }: XmlElement): { kind: "open" | "close"; name: string } | undefined {
  const key = attributes.startRef ?? attributes.rid ?? attributes.id ?? "";
  if (name === "x") return angularTag(key);
  if (/^(?:bpt|bx|sc|sm)$/.test(name) || attributes.pos === "open") return { kind: "open", name: key };
  return /^(?:ept|ex|ec|em)$/.test(name) || attributes.pos === "close"
    ? { kind: "close", name: key }
    : undefined;
}

/** A segment as a message for a translator, in which short tags stand for its inline elements. */
export class SegmentMarkup {
  readonly message: Message;
  /** The XML that each short tag stands for, in the order of the source. */
  private readonly originals = new Map<string, string>();
  /** What training has read in the place of a tag. */
  private readonly equivalents: Record<string, string> = {};
  private readonly unclosed: { key: string; name: string }[] = [];
  /** The start tags that are added for codes whose pair begins in an earlier segment. */
  private unopened = "";
  private readonly repeatable: RepeatableCodes | undefined;
  private readonly stem: string;
  private readonly string: FormatString;
  /** The protected XML at either end. */
  private readonly edges: [string, string];

  constructor(
    private readonly xml: string,
    source: XmlElement,
    dialect: FileDialect = {},
  ) {
    const { children, contentStart } = source;
    const contentEnd = contentEndOf(xml, source);
    let stem = "tag";
    while (new RegExp(`${stem}\\d`).test(xml.slice(contentStart, contentEnd))) stem += "x";
    this.stem = stem;
    this.repeatable = hasSelect(allText(source)) ? new RepeatableCodes(stem) : undefined;
    const [first, last] = unprotectedRange(source);
    const [before, after] = [children[first - 1], children[last]];
    this.edges = [
      before === undefined
        ? ""
        : xml.slice(contentStart, typeof before === "string" ? contentEnd : before.end),
      typeof after === "object" ? xml.slice(startOf(xml, after), contentEnd) : "",
    ];
    const whole = this.closed(this.textOf(children.slice(first, last)));
    // Indented XML breaks lines within a sentence.
    const text =
      inherited(source, "xml:space") === "preserve" ? whole : whole.replace(/(?<=\S) ?\n[ \t]+(?=\S)/g, " ");
    const string = catalogueString(text, dialect);
    // A segment is one message, which a choice of Java's is not. One that is not valid is never written.
    this.string = string.messages.length > 1 ? catalogueString(text, {}) : string;
    const { markup, ...message } = this.string.messages[0] ?? { text };
    const spelt = { ...this.equivalents, ...markup };
    this.message = Object.keys(spelt).length > 0 ? { ...message, markup: spelt } : message;
  }

  /**
   * The content of a target, from a translation of the message, unless its dialect rejects that. A translator that
   * spoilt the tags gets them at the end.
   */
  toXml(translation: string): string | undefined {
    const pieces = this.string
      .write([translation])
      ?.split(new RegExp(`(</?${this.stem}\\d+(?:${KEPT})?/?>|<br\\d+/>)`));
    if (pieces === undefined) return undefined;
    const textToXml = this.repeatable?.restorer(escapeXml) ?? escapeXml;
    const [words, tags] = [0, 1].map((parity) => pieces.filter((_, index) => index % 2 === parity));
    const content = this.areSound(tags)
      ? pieces.map((piece) => this.originals.get(piece) ?? textToXml(piece)).join("")
      : textToXml(words.join("")) + [...this.originals.values()].join("");
    return this.edges[0] + content + this.edges[1];
  }

  /** Whether each tag is there once, no code ends before it begins, and those of elements with content are well nested. */
  private areSound(tags: readonly string[]): boolean {
    if (tags.length !== this.originals.size || new Set(tags).size !== tags.length) return false;
    const nameOf = (tag: string): string => /\w+/.exec(tag)?.[0] ?? "";
    const started = new Set<string>();
    const open: string[] = [];
    return tags.every((tag) => {
      const [original, name] = [this.originals.get(tag), nameOf(tag)];
      if (original === undefined || (tag.startsWith("</") && !started.has(name))) return false;
      started.add(name);
      if (original.startsWith("</")) return open.pop() === name;
      if (!tag.startsWith("</") && this.originals.get(`</${name}>`)?.startsWith("</")) open.push(name);
      return true;
    });
  }

  /** A pair that goes on in another segment reaches to this one's edge, and so the edge gets a tag that writes nothing. */
  private closed(text: string): string {
    let whole = this.unopened + text;
    for (const { name } of this.repeatable ? [] : this.unclosed.toReversed()) {
      const [loose, kept] = [`<${name}>`, `<${name}${KEPT}>`];
      if (this.originals.has(loose))
        this.originals.set(kept, this.originals.get(loose) as string).delete(loose);
      whole = whole.replace(loose, kept) + this.standFor(`</${name}>`, 0, 0);
    }
    return whole;
  }

  private textOf(children: XmlElement["children"]): string {
    let text = "";
    for (let index = 0; index < children.length; index++) {
      const child = children[index];
      const last = endOfProtected(child, children);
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
    const { attributes, contentStart, end } = element;
    const start = startOf(this.xml, element);
    // Only Angular's codes are known to bear repeating.
    const identity = element.name === "x" ? attributes.id : (attributes.equiv ?? attributes.equivStart);
    const repeatable = identity === undefined ? undefined : this.repeatable;
    const name = repeatable?.nameOf(identity as string) ?? `${this.stem}${this.originals.size}`;
    const standFor = (tag: string, from: number, to: number): string =>
      repeatable?.add(tag, this.xml.slice(from, to)) ?? this.standFor(tag, from, to);
    const order = /^(?:no|firstNo)$/.test(attributes.canReorder ?? "") && !repeatable ? KEPT : "";
    const isProtected = attributes.mtype === "protected" || attributes.translate === "no";
    if (!isCode(element) && !isProtected && end > contentStart) {
      const open = standFor(`<${name}${order}>`, start, contentStart);
      return (
        open + this.textOf(element.children) + standFor(`</${name}>`, contentEndOf(this.xml, element), end)
      );
    }
    const half = halfOf(element);
    if (half?.kind === "open") {
      this.unclosed.push({ key: half.name, name });
      return standFor(`<${name}${order}>`, start, end);
    }
    if (half !== undefined) {
      const at = this.unclosed.findLastIndex(({ key }) => key === half.name);
      if (at >= 0) return standFor(`</${this.unclosed.splice(at, 1)[0].name}>`, start, end);
      if (!this.repeatable) {
        this.unopened = standFor(`<${name}${KEPT}>`, 0, 0) + this.unopened;
        return standFor(`</${name}>`, start, end);
      }
    }
    if (repeatable) return standFor(`{${name}}`, start, end);
    const isBreak = attributes.ctype === "lb" || attributes.subType === "xlf:lb" || identity === "LINE_BREAK";
    const tag = isBreak ? `<br${this.originals.size}/>` : `<${name}${order}/>`;
    const equivalent = placeholderIn(element);
    if (equivalent !== undefined) this.equivalents[tag] = equivalent;
    return standFor(tag, start, end);
  }

  private standFor(tag: string, start: number, end: number): string {
    this.originals.set(tag, this.xml.slice(start, end));
    return tag;
  }
}
