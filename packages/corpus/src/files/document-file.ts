/** From a file, which may be packed, to its document, for translating and for training alike. */
import { stat } from "node:fs/promises";
import { Readable } from "node:stream";
import type { TextFormat } from "@phrasemill/documents";
import { formatNamed } from "@phrasemill/documents/no-parsers";
import { FileError } from "@phrasemill/runtime";
import { readBytes, wholeFile } from "./bytes.js";
import {
  type DocumentFile,
  type DocumentFileOptions,
  documentOf,
  formatOf,
  type NamedBytes,
  START_LENGTH,
  type TextFile,
  textFileOf,
} from "./document-bytes.js";
import { peek, totalLength } from "./peek.js";
import type { DecodeOptions } from "./text-decoder.js";

export type { DocumentFile, DocumentFileOptions, TextFile };

/** A path, or a file's content with its name. */
export type FileInput = string | NamedBytes;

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

async function unpacked(input: FileInput): Promise<NamedBytes> {
  return { name: fileName(input), bytes: await wholeFile(bytesOf(input), fileName(input)) };
}

/** A file's format, by its name and its start. A pipe is not read, and counts as plain text. */
export async function formatOfFile(input: FileInput, options: DecodeOptions = {}): Promise<string> {
  if (typeof input === "string" && !(await stat(input).catch(() => undefined))?.isFile()) return "text";
  const chunks = bytesOf(input);
  const { head } = await peek(chunks, (read) => totalLength(read) >= START_LENGTH);
  await chunks.return(undefined);
  return formatOf({ name: fileName(input), bytes: Buffer.concat(head) }, options);
}

export async function readDocument(input: FileInput, options: DocumentFileOptions): Promise<DocumentFile> {
  const format = options.format ?? (await formatOfFile(input, options));
  // A wrong name is refused before a pipe is waited for.
  formatNamed(format);
  return documentOf(await unpacked(input), { ...options, format });
}

export async function readTextFile(
  input: FileInput,
  definition: TextFormat,
  options: DecodeOptions,
): Promise<TextFile> {
  return textFileOf(await unpacked(input), definition, options);
}
