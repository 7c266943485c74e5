/** The kinds of compression that every input may have. Each library is loaded when its format is met. */
import { createRequire } from "node:module";
import { pipeline, Readable } from "node:stream";
import { createGunzip } from "node:zlib";
import { errorCode, FileError, PhrasemillError, UNPACKS_TOO_FAR, unpacksTooFar } from "@phrasemill/runtime";

/** `count` must be told the size of each piece as it is unpacked, and throws when there is too much. */
type Unpacker = (packed: AsyncIterable<Buffer>, count: (bytes: number) => void) => AsyncGenerator<Buffer>;

export interface Packing {
  name: string;
  /** The first bytes, in hexadecimal. */
  signature: RegExp;
  unpack: Unpacker;
  /** Why unpacking fails, if not for damage. */
  fault?: string;
}

const XZ_HEADER = Buffer.from("fd377a585a0000", "hex");
const PACKINGS: readonly Packing[] = [
  { name: "gzip", signature: /^1f8b/, unpack: gunzip },
  { name: "bzip2", signature: /^425a683[1-9](?:314159265359|177245385090)/, unpack: bunzip2 },
  { name: "xz", signature: /^fd377a585a00000a/, unpack: unxz, fault: "has a SHA-256 check; unpack it first" },
  { name: "xz", signature: /^fd377a585a00/, unpack: unxz },
];
const SIGNATURE_BYTES = 10;

/** Whether more bytes could still show a signature. Typed text must not wait for them. */
export function mayBePacked(start: Buffer): boolean {
  return start.length < SIGNATURE_BYTES && [0x1f, 0x42, 0xfd].includes(start[0]) && !start.includes(10);
}

export function packingOf(start: Buffer): Packing | undefined {
  return PACKINGS.find(({ signature }) => signature.test(start.toString("hex", 0, SIGNATURE_BYTES)));
}

export async function* unpack(
  chunks: AsyncIterable<Buffer>,
  packing: Packing,
  file: string,
): AsyncGenerator<Buffer> {
  let packedBytes = 0;
  let unpackedBytes = 0;
  async function* packed(): AsyncGenerator<Buffer> {
    for await (const chunk of chunks) {
      packedBytes += chunk.length;
      yield chunk;
    }
  }
  const source = packed();
  try {
    yield* packing.unpack(source, (bytes) => {
      unpackedBytes += bytes;
      if (unpacksTooFar(packedBytes, unpackedBytes)) throw new FileError(file, UNPACKS_TOO_FAR);
    });
  } catch (error) {
    if (error instanceof PhrasemillError || errorCode(error) !== undefined) throw error;
    throw new FileError(file, `the ${packing.name} data ${packing.fault ?? "is damaged or cut short"}`);
  } finally {
    // Not awaited, since a read ahead may be waiting on a pipe.
    source.return(undefined).catch(() => undefined);
  }
}

async function* gunzip(
  packed: AsyncIterable<Buffer>,
  count: (bytes: number) => void,
): AsyncGenerator<Buffer> {
  const stream = createGunzip({ chunkSize: 2 ** 16 });
  for await (const chunk of pipeline(Readable.from(packed), stream, () => undefined)) {
    count(chunk.length);
    yield chunk;
  }
}

async function* bunzip2(
  packed: AsyncIterable<Buffer>,
  count: (bytes: number) => void,
): AsyncGenerator<Buffer> {
  // This stream does all its work within `write` and `end`, and heeds no back-pressure.
  const stream = (await import("unbzip2-stream")).default();
  const blocks: Buffer[] = [];
  stream.on("data", (block: Buffer) => {
    count(block.length);
    blocks.push(block);
  });
  stream.on("error", (error: Error) => {
    throw error;
  });
  for await (const chunk of packed) {
    stream.write(chunk);
    yield* blocks.splice(0);
  }
  stream.end();
  yield* blocks;
}

async function* unxz(packed: AsyncIterable<Buffer>, count: (bytes: number) => void): AsyncGenerator<Buffer> {
  // A copy of the library reads one file at a time, so two parallel files would wait on each other for ever.
  const require = createRequire(import.meta.url);
  const { XzReadableStream }: typeof import("xz-decompress") = require("xz-decompress");
  delete require.cache[require.resolve("xz-decompress")];

  // It also ends after the first of several joined files, so it gets them one by one.
  const pieces = cutBefore(XZ_HEADER, packed);
  let next = await pieces.next();
  const opensFile = (piece: Buffer): boolean => piece.subarray(0, XZ_HEADER.length).equals(XZ_HEADER);
  while (!next.done) {
    let isStarted = false;
    const pull = async (controller: ReadableStreamDefaultController<Uint8Array>): Promise<void> => {
      if (next.done || (isStarted && opensFile(next.value))) return controller.close();
      isStarted = true;
      controller.enqueue(next.value);
      next = await pieces.next();
    };
    let pulled = Promise.resolve();
    const input = new ReadableStream<Uint8Array>({ pull: (to) => (pulled = pull(to)) }, { highWaterMark: 0 });
    for await (const chunk of new XzReadableStream(input)) {
      count(chunk.length);
      if (chunk.length > 0) yield Buffer.from(chunk.buffer, chunk.byteOffset, chunk.length);
    }
    await pulled;
    // Zeros may pad a file.
    while (!next.done && next.value.every((byte) => byte === 0)) next = await pieces.next();
  }
}

/** The same bytes, with each `mark` whole and at the start of a piece. */
async function* cutBefore(mark: Buffer, chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let rest: Buffer = Buffer.alloc(0);
  for await (const chunk of chunks) {
    rest = Buffer.concat([rest, chunk]);
    for (let at = rest.indexOf(mark, 1); at > 0; at = rest.indexOf(mark, 1)) {
      yield rest.subarray(0, at);
      rest = rest.subarray(at);
    }
    if (rest.length < 2 * mark.length) continue;
    yield rest.subarray(0, -mark.length);
    rest = rest.subarray(-mark.length);
  }
  if (rest.length > 0) yield rest;
}
