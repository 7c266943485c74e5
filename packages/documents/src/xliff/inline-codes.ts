/** The elements inside a segment, which TMX and XLIFF largely share. */
import { protectionOf } from "@phrasemill/text";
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
  const text = markedText(segment);
  if (!text.includes(CODE_MARK) && !text.includes("&#")) return text;
  // A code between two words, such as a line break, parts them. References to control characters are left unparsed.
  return text
    .replace(/&#(?:x0*1?[\da-f]|0*[12]?\d|0*3[01]);/gi, CODE_MARK)
    .replace(/(?<=[\p{L}\p{N}.,:;!?])\uffff+(?=[\p{L}\p{N}])/gu, " ")
    .replaceAll(CODE_MARK, "");
}

function markedText(element: XmlElement | undefined): string {
  let text = "";
  for (const child of element?.children ?? []) {
    if (typeof child === "string") {
      text += child;
    } else if (STANDALONE.has(child.name)) {
      const code = child.attributes["equiv-text"] ?? child.attributes.equiv ?? allText(child);
      text += protectionOf(code) === "placeholder" ? code : CODE_MARK;
    } else if (!isCode(child) && !isDeleted(child)) {
      text += markedText(child);
    }
  }
  return text;
}
