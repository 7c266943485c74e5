import { createReadStream } from "node:fs";
import type { Readable } from "node:stream";
import { asFileError, FileError, LARGEST_WHOLE_FILE, TOO_LARGE } from "@phrasemill/runtime";
import { peek } from "./peek.js";
import { mayBePacked, packingOf, unpack } from "./unpack.js";

export { peek, totalLength } from "./peek.js";

/** A path, or a stream such as standard input. */
export type TextInput = string | Readable;

/** What messages call an input. */
export function inputName(input: TextInput): string {
  return typeof input === "string" ? input : "standard input";
}

/** The bytes of an input as they arrive, unpacked if they are gzip, bzip2 or xz. */
export async function* readBytes(input: TextInput): AsyncGenerator<Buffer> {
  try {
    const { head, all } = await peek(chunksOf(input), (chunks) => !mayBePacked(Buffer.concat(chunks)));
    const packing = packingOf(Buffer.concat(head));
    yield* packing === undefined ? all : unpack(all, packing, inputName(input));
  } catch (error) {
    throw asFileError(error, inputName(input));
  }
}

async function* chunksOf(input: TextInput): AsyncGenerator<Buffer> {
  for await (const chunk of typeof input === "string" ? createReadStream(input) : input) {
    if (chunk.length > 0) yield typeof chunk === "string" ? Buffer.from(chunk) : chunk;
  }
}

export async function wholeFile(chunks: AsyncIterable<Buffer>, file: string): Promise<Buffer> {
  const all: Buffer[] = [];
  let size = 0;
  for await (const chunk of chunks) {
    size += chunk.length;
    if (size > LARGEST_WHOLE_FILE) throw new FileError(file, TOO_LARGE);
    all.push(chunk);
  }
  return Buffer.concat(all);
}
