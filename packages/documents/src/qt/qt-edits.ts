/** Changes to a Qt Linguist file, in the layout that it already has. */
import { FileError } from "@phrasemill/runtime/portable";
import { NOTE_PREFIX } from "../assessment.js";
import type { Output } from "../document.js";
import { lineEndOf } from "../resources/outline.js";
import {
  type Edit,
  edited,
  indentOf,
  insertion,
  newElement,
  refill,
  removal,
  retag,
  withAttributes,
} from "../xliff/xml-edits.js";
import { allText, childrenNamed, descendants, startOf, type XmlElement } from "../xml/xml.js";
import { escapeXml } from "../xml/xml-escape.js";
import { child, type QtFile, type QtMessage, textOf } from "./qt-file.js";

export interface Filling {
  /** There is one text for each plural form. */
  texts: readonly string[];
  isFinished: boolean;
  note?: string;
}

export class QtEditor {
  private readonly edits: Edit[] = [];
  private readonly xml: string;
  private readonly lineEnd: string;
  /** These are the line break and indentation before a message, and what each level below it adds. */
  private readonly indent: string;
  private readonly step: string;

  constructor(
    private readonly source: QtFile,
    private readonly target: QtFile,
    private readonly output: Output | undefined,
  ) {
    this.xml = target.xml;
    this.lineEnd = lineEndOf(target.xml) ?? "\n";
    const { xml, messages } = target.messages.length > 0 ? target : source;
    const model = messages.at(0)?.element;
    const [outer, inner] = [model, descendants(model, () => true).at(0)].map((element) =>
      element ? indentOf(xml, element).replace(/[\r\n]/g, "") : "",
    );
    this.indent = this.lineEnd + outer;
    this.step = inner.slice(outer.length);
  }

  /** A file without a language gets one, since Qt could not choose its plural forms otherwise. */
  result(language: string | undefined): string {
    const { root } = this.target;
    const isNeeded = this.edits.length > 0 && language !== undefined && this.target.language === undefined;
    const naming = isNeeded ? [retag(this.xml, root, { language })] : [];
    return edited(this.xml, [...naming, ...this.edits], 0, this.xml.length);
  }

  remove({ element }: QtMessage): void {
    this.edits.push(removal(this.xml, element));
  }

  fill(original: QtMessage, message: QtMessage, filling: Filling): void {
    const { element } = message;
    const old = child(element, "translation");
    const indent = old ? indentOf(this.xml, old) : this.indent + this.step;
    const comment = child(element, "translatorcomment");
    const keepsComment = comment !== undefined && !this.removeNote(element);
    const text = this.translation(original, keepsComment ? { ...filling, note: undefined } : filling, indent);
    this.restate(original, message);
    if (original.isPlural !== message.isPlural)
      this.edits.push(retag(this.xml, element, { numerus: original.isPlural ? "yes" : "no" }));
    if (old !== undefined) this.edits.push({ start: startOf(this.xml, old), end: old.end, text });
    else
      this.edits.push(
        insertion(descendants(element, () => true).at(-1)?.end ?? element.contentStart, indent + text),
      );
  }

  approve(original: QtMessage, message: QtMessage): void {
    if (original.isPlural !== message.isPlural) {
      const reason = `"${message.key}" cannot be approved, since only it or its source has numerus="yes"`;
      throw new FileError(this.target.file, reason, message.element.line);
    }
    const { start, end, text } = retag(this.xml, child(message.element, "translation") as XmlElement, {});
    this.edits.push({ start, end, text: text.replace(/\s+type\s*=\s*(?:"[^"]*"|'[^']*')/, "") });
    this.removeNote(message.element);
    this.restate(original, message);
  }

  /** Each new message follows the one that it follows in the source, and so does each new context. */
  insert(fillings: ReadonlyMap<string, Filling>, present: ReadonlyMap<string, QtMessage>): void {
    const { root, file } = this.target;
    const contexts = childrenNamed(root, "context");
    const byName = new Map(contexts.map((context) => [textOf(child(context, "name"), file), context]));
    const groups = new Map<string, QtMessage[]>();
    for (const message of this.source.messages.filter(({ isObsolete }) => !isObsolete))
      groups.get(message.contextName)?.push(message) ?? groups.set(message.contextName, [message]);
    const outer = contexts.length > 0 ? indentOf(this.xml, contexts[0]) : this.lineEnd;
    let contextPlace = this.placeOfFirst(root, "context");
    for (const [name, messages] of groups) {
      const context = byName.get(name);
      let place = context && this.placeOfFirst(context, "message");
      let added = "";
      for (const message of messages) {
        const [filling, old] = [fillings.get(message.key), present.get(message.key)?.element];
        if (old !== undefined && place !== undefined && present.get(message.key)?.contextName === name)
          place = old.end;
        if (filling === undefined) continue;
        if (place === undefined) added += this.message(message, filling);
        else this.edits.push(insertion(place, this.message(message, filling)));
      }
      if (context !== undefined) contextPlace = context.end;
      else if (added !== "") {
        const content = `${this.indent}<name>${this.escaped(name)}</name>${added}${outer}`;
        this.edits.push(insertion(contextPlace, outer + newElement("context", {}, content)));
      }
    }
  }

  private placeOfFirst(parent: XmlElement, name: string): number {
    const children = descendants(parent, () => true);
    const first = children.findIndex((other) => other.name === name);
    return (first < 0 ? children : children.slice(0, first)).at(-1)?.end ?? parent.contentStart;
  }

  /** Locations are left to `lupdate`, since a relative one would shift all those after it. */
  private message(original: QtMessage, filling: Filling): string {
    const { element, isPlural } = original;
    const { id } = element.attributes;
    const inner = this.indent + this.step;
    const copies = ["source", "comment", "extracomment"]
      .flatMap((name) => childrenNamed(element, name))
      .map((part) => inner + newElement(part.name, {}, this.escaped(textOf(part, this.source.file))));
    const tag = withAttributes("<message>", { ...(id && { id }), ...(isPlural && { numerus: "yes" }) });
    const translation = this.translation(original, filling, inner);
    return `${this.indent}${tag}${copies.join("")}${inner}${translation}${this.indent}</message>`;
  }

  private translation({ isPlural }: QtMessage, { texts, isFinished, note }: Filling, indent: string): string {
    const spelt = texts.map((text) => this.escaped(text));
    const forms = spelt.map((text) => `${indent}${this.step}<numerusform>${text}</numerusform>`);
    const content = isPlural ? forms.join("") + indent : spelt[0];
    const comment = note ? newElement("translatorcomment", {}, this.escaped(note)) + indent : "";
    return comment + newElement("translation", isFinished ? {} : { type: "unfinished" }, content);
  }

  /** Only a message with an id can have another source than its original. */
  private restate(original: QtMessage, { element, source }: QtMessage): void {
    if (original.source === source) return;
    const [old, text] = [child(element, "source"), this.escaped(original.source)];
    const added = this.indent + this.step + newElement("source", {}, text);
    this.edits.push(old ? refill(this.xml, old, text) : insertion(element.contentStart, added));
  }

  /** A person's comment stays. Returns whether there was one of our own. */
  private removeNote(element: XmlElement): boolean {
    const comment = child(element, "translatorcomment");
    const text = allText(comment);
    if (comment === undefined || !text.startsWith(NOTE_PREFIX) || text.includes("\n")) return false;
    this.edits.push(removal(this.xml, comment));
    return true;
  }

  /** Quotes are escaped as Qt's tools do it, so that `lupdate` has nothing to rewrite. */
  private escaped(text: string): string {
    return text.replace(/[^ !#-%(-;=?-~\t]/gu, (character) => {
      const code = (character.codePointAt(0) as number).toString(16);
      if (character === "\n") return this.lineEnd;
      if (character < " ") return `<byte value="x${code}"/>`;
      if (this.output?.canEncode(character) === false) return `&#x${code};`;
      return { '"': "&quot;", "'": "&apos;" }[character] ?? escapeXml(character);
    });
  }
}
