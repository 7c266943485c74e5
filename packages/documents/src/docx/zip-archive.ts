import { gzipSync } from "node:zlib";
import { FileError, UNPACKS_TOO_FAR, unpacksTooFar } from "@phrasemill/runtime";
import type { Entry, ZipFile } from "yauzl";

export interface ZipArchive {
  zip: ZipFile;
  /** In the order of the archive. */
  entries: Entry[];
}

/** Lists an archive, and refuses a zip bomb. Reading an entry fails if it unpacks to more than it declares. */
export async function openZip(bytes: Buffer, file: string): Promise<ZipArchive> {
  const { fromBufferPromise } = await import("yauzl");
  const entries: Entry[] = [];
  let zip: ZipFile;
  try {
    zip = await fromBufferPromise(bytes);
    for await (const entry of zip.eachEntry()) entries.push(entry);
  } catch {
    throw new FileError(file, "the zip archive is cut short or damaged");
  }
  const sum = (size: "compressedSize" | "uncompressedSize"): number =>
    entries.reduce((total, entry) => total + entry[size], 0);
  // Entries that take more room than the archive overlap.
  if (unpacksTooFar(bytes.length, sum("uncompressedSize")) || sum("compressedSize") > bytes.length)
    throw new FileError(file, UNPACKS_TOO_FAR);
  return { zip, entries };
}

/** The most that `repack` can list. */
export const MOST_ENTRIES = 0xfffe;
const [LOCAL_HEADER, CENTRAL_HEADER, DIRECTORY_END] = [0x04034b50, 0x02014b50, 0x06054b50];
const [VERSION, DEFLATED, SIZES_FOLLOW_DATA] = [20, 8, 0b1000];

type Packed = Pick<Entry, "compressionMethod" | "crc32" | "uncompressedSize"> & { data: Buffer };

/** The archive with new contents for some entries. The others are copied as they are packed (PKWARE's APPNOTE, 4.3). */
export function repack(
  bytes: Buffer,
  entries: readonly Entry[],
  contents: ReadonlyMap<Entry, Buffer>,
): Buffer {
  const files: Buffer[] = [];
  const directory: Buffer[] = [];
  let offset = 0;
  for (const entry of entries) {
    const content = contents.get(entry);
    const { compressionMethod, crc32, uncompressedSize, data } = content
      ? pack(content)
      : { ...entry, data: packedData(bytes, entry) };
    const name = entry.fileNameRaw;
    const common = Buffer.concat([
      numbers(2, VERSION, entry.generalPurposeBitFlag & ~SIZES_FOLLOW_DATA, compressionMethod),
      numbers(2, entry.lastModFileTime, entry.lastModFileDate),
      numbers(4, crc32, data.length, uncompressedSize),
      numbers(2, name.length, 0),
    ]);
    directory.push(numbers(4, CENTRAL_HEADER), numbers(2, entry.versionMadeBy), common);
    directory.push(
      numbers(2, 0, 0, entry.internalFileAttributes),
      numbers(4, entry.externalFileAttributes, offset),
      name,
    );
    files.push(numbers(4, LOCAL_HEADER), common, name, data);
    offset += 4 + common.length + name.length + data.length;
  }
  const listing = Buffer.concat(directory);
  const end = [
    numbers(4, DIRECTORY_END),
    numbers(2, 0, 0, entries.length, entries.length),
    numbers(4, listing.length, offset),
    numbers(2, 0),
  ];
  return Buffer.concat([...files, listing, ...end]);
}

/** gzip is a header of ten bytes, the deflated data, its checksum and its size. */
function pack(content: Buffer): Packed {
  const gzip = gzipSync(content);
  const crc32 = gzip.readUInt32LE(gzip.length - 8);
  return {
    compressionMethod: DEFLATED,
    crc32,
    uncompressedSize: content.length,
    data: gzip.subarray(10, -8),
  };
}

/** The local header has 30 bytes, and ends with the lengths of the two fields that follow it. */
function packedData(bytes: Buffer, { relativeOffsetOfLocalHeader: header, compressedSize }: Entry): Buffer {
  const start = header + 30 + bytes.readUInt16LE(header + 26) + bytes.readUInt16LE(header + 28);
  return bytes.subarray(start, start + compressedSize);
}

function numbers(width: number, ...values: number[]): Buffer {
  const bytes = Buffer.alloc(width * values.length);
  for (const [index, value] of values.entries()) bytes.writeUIntLE(value, width * index, width);
  return bytes;
}
