import {
  DEEPEST_XML,
  FileError,
  LONGEST_LINE,
  LONGEST_XML_TEXT,
  TOO_LONG,
} from "@phrasemill/runtime/portable";
import { SaxesParser } from "saxes";
import { mask, maskAmpersands, resolveAmpersands, unmaskAmpersands } from "./loose-ampersands.js";

export interface XmlElement {
  /** Without the prefix that the root element has. */
  name: string;
  attributes: Record<string, string | undefined>;
  /** Filled only within a record. */
  children: (XmlElement | string)[];
  parent: XmlElement | undefined;
  line: number;
  /** Offsets in the text: the end of the start tag, and the end of the element. They are equal in `<a/>`. */
  contentStart: number;
  end: number;
}

/** Faults that translation tools often commit, and that leave the meaning clear. */
const HARMLESS_FAULTS =
  /disallowed character\.|malformed character entity|XML declaration must be at the start/;

/**
 * Yields the elements named in `records`, with all that they contain, and keeps nothing else. A DOCTYPE is
 * skipped: no entity that it declares is expanded, and no file that it names is opened.
 */
export async function* readRecords(
  texts: AsyncIterable<string> | Iterable<string>,
  file: string,
  records: readonly string[],
): AsyncGenerator<XmlElement[]> {
  const parser = recordParser(file, records);
  for await (const text of maskAmpersands(texts)) {
    const finished = parser.write(text);
    if (finished.length > 0) yield finished;
  }
  parser.close();
}

/** Reads a whole text at once. It gives nothing if the root element has another name. */
export function readRoot(xml: string, file: string, name: string): XmlElement | undefined {
  const parser = recordParser(file, [name]);
  const [root] = parser.write(mask(xml));
  parser.close();
  return root?.parent === undefined ? root : undefined;
}

interface RecordParser {
  /** Gives the records that the text completes. */
  write(text: string): XmlElement[];
  close(): void;
}

function recordParser(file: string, records: readonly string[]): RecordParser {
  const parser = new SaxesParser();
  const finished: XmlElement[] = [];
  let current: XmlElement | undefined;
  let record: XmlElement | undefined;
  let prefix = "";
  let depth = 0;
  let lastTagEnd = 0;
  const addText = (text: string): void => {
    if (record !== undefined) current?.children.push(text);
  };
  parser.on("text", (text) => addText(resolveAmpersands(text)));
  parser.on("cdata", (text) => addText(unmaskAmpersands(text)));
  parser.on("opentag", ({ name, attributes }) => {
    if (++depth > DEEPEST_XML)
      throw new FileError(file, `nests deeper than the limit of ${DEEPEST_XML} elements`, parser.line);
    if (depth === 1) prefix = name.slice(0, name.indexOf(":") + 1);
    lastTagEnd = parser.position;
    for (const key in attributes) attributes[key] = resolveAmpersands(attributes[key]);
    const local = name.startsWith(prefix) ? name.slice(prefix.length) : name;
    current = {
      name: local,
      attributes,
      children: [],
      parent: current,
      line: parser.line,
      contentStart: lastTagEnd,
      end: 0,
    };
    if (record !== undefined) current.parent?.children.push(current);
    else if (records.includes(local)) record = current;
  });
  parser.on("closetag", () => {
    if (current === undefined) return;
    depth--;
    lastTagEnd = parser.position;
    current.end = lastTagEnd;
    if (current === record) {
      finished.push(record);
      record = undefined;
    }
    current = current.parent;
  });
  parser.on("error", ({ message }) => {
    if (HARMLESS_FAULTS.test(message)) return;
    const fault = message.replace(/^\d+:\d+: |\.$/g, "");
    const reason =
      fault === "undefined entity"
        ? "uses an entity that XML does not predefine"
        : `is not well-formed XML (${fault})`;
    throw new FileError(file, reason, parser.line);
  });
  let written = 0;
  const write = (text: string): XmlElement[] => {
    parser.write(text);
    written += text.length;
    if (record !== undefined && written - record.contentStart > LONGEST_LINE) {
      throw new FileError(file, `<${record.name}> ${TOO_LONG}`, record.line);
    }
    if (written - lastTagEnd > LONGEST_XML_TEXT) {
      throw new FileError(
        file,
        `has no tag within the limit of ${LONGEST_XML_TEXT / 1e6} million characters`,
        parser.line,
      );
    }
    return finished.splice(0);
  };
  return { write, close: () => parser.close() };
}

export function childrenNamed(element: XmlElement | undefined, name: string): XmlElement[] {
  return (element?.children ?? []).filter(
    (child): child is XmlElement => typeof child !== "string" && child.name === name,
  );
}

export function elementsIn({ children }: XmlElement): XmlElement[] {
  return children.filter((child) => typeof child !== "string");
}

/** The outermost elements below `element` that pass `test`. */
export function descendants(
  element: XmlElement | undefined,
  test: (other: XmlElement) => boolean,
): XmlElement[] {
  return (element?.children ?? []).flatMap((child) => {
    if (typeof child === "string") return [];
    return test(child) ? [child] : descendants(child, test);
  });
}

/** An attribute of the element or of its nearest ancestor that has it. */
export function inherited(element: XmlElement | undefined, attribute: string): string | undefined {
  return element && (element.attributes[attribute] ?? inherited(element.parent, attribute));
}

export function allText(element: XmlElement | undefined): string {
  return (element?.children ?? [])
    .map((child) => (typeof child === "string" ? child : allText(child)))
    .join("");
}

/** Where an element's start tag begins. No attribute can hold a "<". */
export function startOf(xml: string, element: XmlElement): number {
  return xml.lastIndexOf("<", element.contentStart - 1);
}

export function contentEndOf(xml: string, element: XmlElement): number {
  return element.end === element.contentStart ? element.end : xml.lastIndexOf("<", element.end - 1);
}
