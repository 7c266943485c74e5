/** From a file's bytes to its document, in Node.js and in a browser alike. */
import type { Document, DocumentOptions, TextFormat } from "@phrasemill/documents";
import { detectBinaryFormat, detectTextFormat, formatNamed } from "@phrasemill/documents/no-parsers";
import { FileError, fromLatin1, LARGEST_WHOLE_FILE, TOO_LARGE } from "@phrasemill/runtime/portable";
import { type DecodeOptions, declaredEncoding, FileDecoder } from "./text-decoder.js";

export interface NamedBytes {
  name: string;
  bytes: Uint8Array;
}

export interface DocumentFileOptions extends DecodeOptions, Omit<DocumentOptions, "file"> {
  /** A key of `FORMATS`. Detected if absent. */
  format?: string;
}

export type DocumentFile = { format: string } & (
  | { document: Document<Uint8Array>; encoding?: undefined }
  | { document: Document; encoding: string; byteOrderMark: string }
);

/** The text has no byte-order mark. The encoding is the one to write it back in. */
export interface TextFile {
  text: string;
  encoding: string;
  byteOrderMark: string;
}

/** So many bytes of a file tell its format. */
export const START_LENGTH = 60_000;

export async function formatOf(
  { name, bytes }: NamedBytes,
  { encoding }: DecodeOptions = {},
): Promise<string> {
  const start = bytes.subarray(0, START_LENGTH);
  const binary = detectBinaryFormat(name, fromLatin1(start));
  if (binary !== undefined) return binary;
  // Formats show in ASCII, so a wrong guess or a character cut in two does no harm here.
  const decoder = new FileDecoder(name, { encoding, replacesStrayBytes: true }, "latin1");
  return detectTextFormat(name, (await decodeWhole(start, decoder)).replace(/^\ufeff/, ""));
}

async function decodeWhole(bytes: Uint8Array, decoder: FileDecoder): Promise<string> {
  async function* chunks(): AsyncGenerator<Uint8Array> {
    if (bytes.length > 0) yield bytes;
  }
  let text = "";
  for await (const piece of decoder.decode(chunks())) text += piece;
  return text;
}

export async function documentOf(input: NamedBytes, options: DocumentFileOptions): Promise<DocumentFile> {
  const { name: file, bytes } = input;
  if (bytes.length > LARGEST_WHOLE_FILE) throw new FileError(file, TOO_LARGE);
  const format = options.format ?? (await formatOf(input, options));
  const definition = formatNamed(format);
  if (definition.isBinary)
    return { format, document: await (await definition.load())(bytes, { ...options, file }) };
  const { text, ...spelling } = await textFileOf(input, definition, options);
  return { format, document: await (await definition.load())(text, { ...options, file }), ...spelling };
}

export async function textFileOf(
  { name, bytes }: NamedBytes,
  definition: TextFormat,
  options: DecodeOptions,
): Promise<TextFile> {
  const start = bytes.subarray(0, START_LENGTH);
  const declared = definition.declaresEncoding
    ? (definition.encodingNamedIn?.(fromLatin1(start)) ?? declaredEncoding(start))
    : definition.legacyEncoding;
  const decoder = new FileDecoder(name, options, declared);
  const text = await decodeWhole(bytes, decoder);
  const byteOrderMark = text.startsWith("\ufeff") ? "\ufeff" : "";
  return {
    text: text.slice(byteOrderMark.length),
    encoding: await decoder.encodingForOutput(),
    byteOrderMark,
  };
}
