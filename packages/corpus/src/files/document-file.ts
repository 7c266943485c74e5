/** From a file's bytes to its document, for translating and for training alike. */
import { stat } from "node:fs/promises";
import { Readable } from "node:stream";
import type { Document, DocumentOptions, TextFormat } from "@phrasemill/documents";
import { detectBinaryFormat, detectTextFormat, formatNamed } from "@phrasemill/documents/no-parsers";
import { FileError } from "@phrasemill/runtime";
import { peek, readBytes, totalLength, wholeFile } from "./bytes.js";
import { type DecodeOptions, declaredEncoding, FileDecoder } from "./text-decoder.js";

/** A path, or a file's content with its name. */
export type FileInput = string | { name: string; bytes: Uint8Array };

export interface DocumentFileOptions extends DecodeOptions, Omit<DocumentOptions, "file"> {
  /** A key of `FORMATS`. Detected if absent. */
  format?: string;
}

export type DocumentFile = { format: string } & (
  | { document: Document<Uint8Array>; encoding?: undefined }
  | { document: Document; encoding: string; byteOrderMark: string }
);

const START_LENGTH = 60_000;

export function fileName(input: FileInput): string {
  return typeof input === "string" ? input : input.name;
}

async function* bytesOf(input: FileInput): AsyncGenerator<Buffer> {
  try {
    yield* readBytes(typeof input === "string" ? input : Readable.from([Buffer.from(input.bytes)]));
  } catch (error) {
    throw error instanceof FileError ? new FileError(fileName(input), error.reason) : error;
  }
}

/** A file's format, by its name and its start. A pipe is not read, and counts as plain text. */
export async function formatOfFile(input: FileInput, { encoding }: DecodeOptions = {}): Promise<string> {
  if (typeof input === "string" && !(await stat(input).catch(() => undefined))?.isFile()) return "text";
  const file = fileName(input);
  const chunks = bytesOf(input);
  const { head } = await peek(chunks, (read) => totalLength(read) >= START_LENGTH);
  await chunks.return(undefined);
  const start = Buffer.concat(head).subarray(0, START_LENGTH);
  const binary = detectBinaryFormat(file, start.toString("latin1"));
  if (binary !== undefined) return binary;
  // Formats show in ASCII, so a wrong guess or a character cut in two does no harm here.
  const decoder = new FileDecoder(file, { encoding, replacesStrayBytes: true }, "latin1");
  return detectTextFormat(file, (await textOf(start, decoder)).replace(/^\ufeff/, ""));
}

async function textOf(bytes: Buffer, decoder: FileDecoder): Promise<string> {
  let text = "";
  for await (const piece of decoder.decode(Readable.from(bytes.length > 0 ? [bytes] : []))) text += piece;
  return text;
}

export async function readDocument(input: FileInput, options: DocumentFileOptions): Promise<DocumentFile> {
  const file = fileName(input);
  const format = options.format ?? (await formatOfFile(input, options));
  const definition = formatNamed(format);
  const bytes = await wholeFile(bytesOf(input), file);
  if (definition.isBinary)
    return { format, document: await (await definition.load())(bytes, { ...options, file }) };
  const { text, ...decoded } = await decodeDocument(bytes, file, definition, options);
  return { format, document: await (await definition.load())(text, { ...options, file }), ...decoded };
}

export async function decodeDocument(
  bytes: Buffer,
  file: string,
  definition: TextFormat,
  options: DecodeOptions,
): Promise<{ text: string; encoding: string; byteOrderMark: string }> {
  const declared = definition.declaresEncoding
    ? (definition.encodingNamedIn?.(bytes.toString("latin1", 0, START_LENGTH)) ??
      declaredEncoding(bytes.subarray(0, START_LENGTH)))
    : definition.legacyEncoding;
  const decoder = new FileDecoder(file, options, declared);
  const text = await textOf(bytes, decoder);
  const byteOrderMark = text.startsWith("\ufeff") ? "\ufeff" : "";
  return {
    text: text.slice(byteOrderMark.length),
    encoding: await decoder.encodingForOutput(),
    byteOrderMark,
  };
}
