/** Word documents (ECMA-376): a zip archive in which a few XML parts hold all the paragraphs. */
import { FileError, toUtf8 } from "@phrasemill/runtime/portable";
import type { Document, DocumentOptions } from "../document.js";
import { combine } from "../markup/combine.js";
import { readRecords, type XmlElement } from "../xml/xml.js";
import { type Part, packParts, unpackParts } from "./package-parts.js";
import { WordPart } from "./word-part.js";

const HAS_PARAGRAPHS =
  /(?:wordprocessingml|ms-word)\.(?:[\w.]+\.main|header|footer|footnotes|endnotes|comments)\+xml$/;
/** Bytes of XML. Its tree takes some ten times as much memory. */
const LARGEST_TEXT = 64 * 2 ** 20;

export async function docxDocument(
  content: Uint8Array,
  options: DocumentOptions,
): Promise<Document<Uint8Array>> {
  const { file, movesTags } = options;
  const parts = unpackParts(content, file);
  const texts: { part: Part; xml: string; document: Document }[] = [];
  for (const part of await textParts(parts, file)) {
    const xml = readXml(part, file);
    const paragraphs = await elements(xml, "p", `${file}, ${part.name}`);
    texts.push({ part, xml, document: new WordPart(xml, movesTags).document(paragraphs) });
  }
  return combine(
    texts.map(({ document }) => document),
    (written) => {
      if (texts.every(({ xml }, index) => written[index] === xml)) return content;
      const changed = new Map(texts.map(({ part }, index) => [part, toUtf8(written[index])]));
      return packParts(parts.map((part) => ({ ...part, bytes: changed.get(part) ?? part.bytes })));
    },
  );
}

async function textParts(parts: readonly Part[], file: string): Promise<Part[]> {
  const named = (names: ReadonlySet<string | undefined>): Part[] =>
    parts.filter(({ name }) => names.has(`/${name.toLowerCase().replaceAll("\\", "/")}`));
  const [types] = named(new Set(["/[content_types].xml"]));
  const overrides = types === undefined ? [] : await elements(readXml(types, file), "Override", file);
  const names = overrides.flatMap(({ attributes }) =>
    HAS_PARAGRAPHS.test(attributes.ContentType ?? "") ? [attributes.PartName?.toLowerCase()] : [],
  );
  const found = named(new Set(["/word/document.xml", ...names]));
  if (found.length === 0) throw new FileError(file, "is a zip archive but no Word document; save it as docx");
  checkSize(found, file);
  return found;
}

function checkSize(parts: readonly Part[], file: string): void {
  if (parts.reduce((sum, { bytes }) => sum + bytes.length, 0) > LARGEST_TEXT)
    throw new FileError(file, `has more than the limit of ${LARGEST_TEXT / 2 ** 20} MB of XML; split it`);
}

function readXml(part: Part, file: string): string {
  checkSize([part], file);
  try {
    return new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(part.bytes);
  } catch {
    throw new FileError(file, `${part.name} in the document is damaged, or is not UTF-8`);
  }
}

async function elements(xml: string, name: string, file: string): Promise<XmlElement[]> {
  const batches: XmlElement[][] = [];
  for await (const batch of readRecords([xml], file, [name])) batches.push(batch);
  return batches.flat();
}
