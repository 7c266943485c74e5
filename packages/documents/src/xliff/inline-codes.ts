/** The elements inside a segment, which TMX and XLIFF largely share. */
import { hasSelect, protectionOf } from "@phrasemill/text";
import { allText, type XmlElement } from "../xml/xml.js";

/** Codes that stand alone. */
const STANDALONE = new Set(["ph", "x", "ut"]);
/** Codes that mark where formatting begins or ends. What they contain belongs to the original file's format. */
const BOUNDARIES = new Set(["bpt", "ept", "it", "bx", "ex", "sc", "ec", "sm", "em", "cp"]);

export function isCode(element: XmlElement): boolean {
  return STANDALONE.has(element.name) || BOUNDARIES.has(element.name);
}

/** A tracked deletion of Trados or memoQ. */
export function isDeleted({ attributes }: XmlElement): boolean {
  return attributes.mtype === "x-sdl-deleted" || attributes["mq:tctype"] === "del";
}

/** No XML text holds this character. */
const CODE_MARK = "\uffff";

/** A segment's text with its changes accepted, and without its codes, but for those that are placeholders. */
export function segmentText(segment: XmlElement | undefined): string {
  const text = markedText(segment, segment !== undefined && hasSelect(allText(segment)));
  if (!text.includes(CODE_MARK) && !text.includes("&#")) return text;
  // A code between two words, such as a line break, parts them. References to control characters are left unparsed.
  return text
    .replace(/&#(?:x0*1?[\da-f]|0*[12]?\d|0*3[01]);/gi, CODE_MARK)
    .replace(/(?<=[\p{L}\p{N}.,:;!?])\uffff+(?=[\p{L}\p{N}])/gu, " ")
    .replaceAll(CODE_MARK, "");
}

/** The placeholder that a code stands for, if it says so. */
export function placeholderIn(code: XmlElement): string | undefined {
  const { "equiv-text": equivalent, equiv, disp } = code.attributes;
  return [equivalent, equiv, disp, allText(code)].find(
    (text) => text && protectionOf(text) === "placeholder",
  );
}

function markedText(element: XmlElement | undefined, isSelect: boolean): string {
  let text = "";
  for (const child of element?.children ?? []) {
    if (typeof child === "string") {
      text += child;
    } else if (STANDALONE.has(child.name)) {
      const code = placeholderIn(child);
      // Within a select, Angular's `{{ count }}` would not parse.
      text += isSelect && code?.startsWith("{{") ? `{${code.replace(/\W/g, "")}}` : (code ?? CODE_MARK);
    } else if (!isCode(child) && !isDeleted(child)) {
      text += markedText(child, isSelect);
    }
  }
  return text;
}
