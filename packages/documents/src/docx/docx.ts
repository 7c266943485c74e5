/** Word documents (ECMA-376): a zip archive in which a few XML parts hold all the paragraphs. */
import { buffer } from "node:stream/consumers";
import { FileError } from "@phrasemill/runtime";
import type { Entry } from "yauzl";
import type { Document, DocumentOptions } from "../document.js";
import { combine } from "../markup/combine.js";
import { readRecords, type XmlElement } from "../xml/xml.js";
import { WordPart } from "./word-part.js";
import { MOST_ENTRIES, openZip, repack, type ZipArchive } from "./zip-archive.js";

const HAS_PARAGRAPHS =
  /(?:wordprocessingml|ms-word)\.(?:[\w.]+\.main|header|footer|footnotes|endnotes|comments)\+xml$/;
/** Bytes of XML. Its tree takes some ten times as much memory. */
const LARGEST_TEXT = 64 * 2 ** 20;

export async function docxDocument(
  content: Uint8Array,
  options: DocumentOptions,
): Promise<Document<Uint8Array>> {
  const { file, movesTags } = options;
  const bytes = Buffer.from(content.buffer, content.byteOffset, content.length);
  const archive = await openZip(bytes, file);
  if (archive.entries.length > MOST_ENTRIES)
    throw new FileError(file, `has more than the limit of ${MOST_ENTRIES} parts`);
  for (const entry of archive.entries)
    await archive.zip.readLocalFileHeaderPromise(entry).catch(() => damaged(entry, file));
  const parts: { entry: Entry; xml: string; document: Document }[] = [];
  for (const entry of await textParts(archive, file)) {
    const xml = await readXml(archive, entry, file);
    const paragraphs = await elements(xml, "p", `${file}, ${entry.fileName}`);
    parts.push({ entry, xml, document: new WordPart(xml, movesTags).document(paragraphs) });
  }
  return combine(
    parts.map(({ document }) => document),
    (written) => {
      const changed = parts.flatMap(({ entry, xml }, index) =>
        written[index] === xml ? [] : [[entry, Buffer.from(written[index])] as const],
      );
      return changed.length === 0 ? content : repack(bytes, archive.entries, new Map(changed));
    },
  );
}

async function textParts(archive: ZipArchive, file: string): Promise<Entry[]> {
  const named = (names: ReadonlySet<string | undefined>): Entry[] =>
    archive.entries.filter(({ fileName }) => names.has(`/${fileName.toLowerCase()}`));
  const [types] = named(new Set(["/[content_types].xml"]));
  const overrides =
    types === undefined ? [] : await elements(await readXml(archive, types, file), "Override", file);
  const names = overrides.flatMap(({ attributes }) =>
    HAS_PARAGRAPHS.test(attributes.ContentType ?? "") ? [attributes.PartName?.toLowerCase()] : [],
  );
  const parts = named(new Set(["/word/document.xml", ...names]));
  if (parts.length === 0) throw new FileError(file, "is a zip archive but no Word document; save it as docx");
  checkSize(parts, file);
  return parts;
}

function checkSize(entries: readonly Entry[], file: string): void {
  if (entries.reduce((sum, entry) => sum + entry.uncompressedSize, 0) > LARGEST_TEXT)
    throw new FileError(file, `has more than the limit of ${LARGEST_TEXT / 2 ** 20} MB of XML; split it`);
}

async function readXml({ zip }: ZipArchive, entry: Entry, file: string): Promise<string> {
  checkSize([entry], file);
  try {
    const bytes = await buffer(await zip.openReadStreamPromise(entry));
    return new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    return damaged(entry, file);
  }
}

function damaged({ fileName }: Entry, file: string): never {
  throw new FileError(file, `${fileName} in the document is damaged, or is not UTF-8`);
}

async function elements(xml: string, name: string, file: string): Promise<XmlElement[]> {
  const batches: XmlElement[][] = [];
  for await (const batch of readRecords([xml], file, [name])) batches.push(batch);
  return batches.flat();
}
