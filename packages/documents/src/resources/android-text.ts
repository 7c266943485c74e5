/** The text of an Android string. Inside XML's escapes it has its own: backslashes, and quotes that keep white space. */
import { DIALECTS } from "@phrasemill/text/dialects";
import { decodeXML } from "entities";
import type { Output } from "../document.js";
import { contentEndOf, startOf, type XmlElement } from "../xml/xml.js";
import { backslashed, escapedCharacter, UNPRINTABLE, unicodeEscape } from "./escapes.js";
import type { PluralForm, Value } from "./value.js";
import { ValueMarkup } from "./value-markup.js";

/** CDATA, or else what is no text: a comment, an instruction, or an entity that the file declares. */
const NOT_PLAIN = /<!\[CDATA\[(.*?)\]\]>|(<!--.*?-->|<\?.*?\?>|&(?!(?:lt|gt|amp|quot|apos);)[\w.-]+;)/s;
const ARGUMENT = /%(?:\d+\$)?[-+#,.\d]*[a-zA-Z]/g;

export function androidValue(xml: string, element: XmlElement, key: string, plural?: PluralForm): Value {
  const content = xml.slice(element.contentStart, contentEndOf(xml, element));
  const start = element.contentStart + content.search(/[^ \t\r\n]|$/);
  let end = element.contentStart + content.length;
  while (end > start && /[ \t\r\n]/.test(xml[end - 1]) && xml[end - 2] !== "\\") end--;
  const reader = new ContentReader(xml, content);
  const text = withoutEscapes(reader.read(element, start, end));
  const { markup, wrapped } = reader;
  const isCdata = reader.hasCdata && !reader.hasMarkup;
  const isQuoted = !reader.hasMarkup && /^".*[^\\]"$/s.test(xml.slice(start, end));

  const write = (translation: string, output?: Output): string => {
    const unplaced = [...wrapped];
    const rewrap = (argument: string): string => {
      const index = unplaced.findIndex(([inner]) => inner === argument);
      return index < 0 ? argument : unplaced.splice(index, 1)[0][1];
    };
    const writeText = (piece: string): string => escaped(piece, isCdata, output).replace(ARGUMENT, rewrap);
    // Outside quotes, Android collapses spaces and drops those at the ends.
    const spaced = isQuoted ? translation : translation.replace(/^ | $|(?<= ) /g, KEPT_SPACE);
    const written = markup.restore(spaced, writeText).replace(/^[@?]/, "\\$&");
    if (isCdata) return `<![CDATA[${written}]]>`;
    return isQuoted ? `"${written}"` : written;
  };
  const dialect = element.attributes.formatted === "false" ? DIALECTS.plain : DIALECTS.android;
  // An argument is wrapped again by its spelling, which a number would change.
  const options = wrapped.length > 0 ? { numbersArguments: false } : undefined;
  return { key, plural, text, start, end, markup, write, dialect, options };
}

/** A noncharacter, which no text holds. */
const KEPT_SPACE = "\uffff";

function escaped(text: string, isCdata: boolean, output: Output | undefined): string {
  const spell = (character: string): string => {
    if (character === KEPT_SPACE) return unicodeEscape(" ");
    return isCdata || UNPRINTABLE.test(character)
      ? unicodeEscape(character)
      : `&#${character.codePointAt(0)};`;
  };
  const withEntities = isCdata
    ? text
    : text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
  // Android knows no \r.
  return backslashed(withEntities.replace(/\r\n?/g, "\n"), `"'`, output, spell).replaceAll(
    "]]>",
    "]]\\u003e",
  );
}

function withoutEscapes(text: string): string {
  if (!/[\\"\t\r\n]|^ | $| {2}/.test(text)) return text;
  let isInQuotes = false;
  return text.replace(
    /\\(u[\da-fA-F]{4}|.)|"|[ \t\r\n]+/gs,
    (match, code: string | undefined, at: number) => {
      if (code !== undefined) return escapedCharacter(code);
      const isAtEdge = at === 0 || at + match.length === text.length;
      if (match !== '"') return isInQuotes ? match : isAtEdge ? "" : " ";
      isInQuotes = !isInQuotes;
      return "";
    },
  );
}

/** Undoes XML's escapes, and puts stand-ins for the markup. */
class ContentReader {
  readonly markup: ValueMarkup;
  /** Each argument that stood alone in an `<xliff:g>`, with that element. The translator sees it bare. */
  readonly wrapped: [string, string][] = [];
  hasCdata = false;
  hasMarkup = false;

  constructor(
    private readonly xml: string,
    content: string,
  ) {
    this.markup = new ValueMarkup(content);
  }

  read(element: XmlElement, start: number, end: number): string {
    let text = "";
    let position = start;
    for (const child of element.children) {
      if (typeof child === "string") continue;
      text += this.characters(position, startOf(this.xml, child)) + this.inline(child);
      position = child.end;
    }
    return text + this.characters(position, end);
  }

  private characters(start: number, end: number): string {
    const written = this.xml.slice(start, end);
    if (!/[<&]/.test(written)) return written;
    const pieces: (string | undefined)[] = written.split(NOT_PLAIN);
    return pieces
      .map((piece, index) => {
        if (piece === undefined || index % 3 === 0) return decodeXML(piece ?? "");
        const isCdata = index % 3 === 1;
        this.hasCdata ||= isCdata;
        this.hasMarkup ||= !isCdata;
        return isCdata ? piece : this.markup.single(piece);
      })
      .join("");
  }

  private inline(element: XmlElement): string {
    const { xml, markup } = this;
    const { name, contentStart, end } = element;
    const [start, contentEnd] = [startOf(xml, element), contentEndOf(xml, element)];
    const [whole, content] = [xml.slice(start, end), xml.slice(contentStart, contentEnd)];
    this.hasMarkup = true;
    if (content !== "" && !name.endsWith(":g")) {
      const [open, close] = markup.pair(name, xml.slice(start, contentStart), xml.slice(contentEnd, end));
      return open + this.read(element, contentStart, contentEnd) + close;
    }
    if (name === "br") return markup.single(whole, "br");
    if (content.match(ARGUMENT)?.[0] !== content) {
      // The quotes that protected its apostrophes are not written again.
      const safe = content.includes("<")
        ? content
        : content.replace(/\\.|(')/gs, (found, bare) => (bare ? "\\'" : found));
      return markup.single(xml.slice(start, contentStart) + safe + xml.slice(contentEnd, end));
    }
    this.wrapped.push([content, whole]);
    return content;
  }
}
