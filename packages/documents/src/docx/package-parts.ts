/** Unpacks and packs the zip archive that holds a document's parts. */
import {
  FileError,
  LARGEST_WHOLE_FILE,
  TOO_LARGE,
  UNPACKS_TOO_FAR,
  unpacksTooFar,
  viewOf,
} from "@phrasemill/runtime/portable";
import { crc32 } from "@phrasemill/runtime/zlib";
import { type UnzipFileInfo, unzipSync, type Zippable, zipSync } from "fflate";

export interface Part {
  name: string;
  bytes: Uint8Array;
  /** Pictures are packed already, and deflating them again would only take time. */
  isWorthDeflating: boolean;
}

const MOST_PARTS = 0xfffe;
const DIRECTORY_ENTRY = 0x02014b50;
const CHECKSUM_OFFSET = 16;

/** Returns the parts in the order of the archive, and refuses a zip bomb. */
export function unpackParts(archive: Uint8Array, file: string): Part[] {
  const unzip = (filter: (entry: UnzipFileInfo) => boolean): Record<string, Uint8Array> => {
    try {
      return unzipSync(archive, { filter });
    } catch (error) {
      throw error instanceof FileError
        ? error
        : new FileError(file, "the zip archive is cut short or damaged");
    }
  };
  const entries: UnzipFileInfo[] = [];
  unzip((entry) => {
    if (entries.push(entry) > MOST_PARTS)
      throw new FileError(file, `has more than the limit of ${MOST_PARTS} parts`);
    return false;
  });
  const sum = (size: "size" | "originalSize"): number =>
    entries.reduce((total, entry) => total + entry[size], 0);
  // Entries that take more room than the archive overlap.
  if (unpacksTooFar(archive.length, sum("originalSize")) || sum("size") > archive.length)
    throw new FileError(file, UNPACKS_TOO_FAR);
  if (sum("originalSize") > LARGEST_WHOLE_FILE) throw new FileError(file, TOO_LARGE);
  const contents = unzip(() => true);
  const checksums = listedChecksums(archive);
  return entries.map(({ name, size, originalSize }) => {
    if (!checksums.has(crc32(contents[name])))
      throw new FileError(file, `${name} in the document is damaged`);
    return { name, bytes: contents[name], isWorthDeflating: size < 0.95 * originalSize };
  });
}

/** fflate neither checks nor tells them, and packing a damaged part again would vouch for it. */
function listedChecksums(archive: Uint8Array): Set<number> {
  const view = viewOf(archive);
  const checksums = new Set<number>();
  for (let at = 0; at + CHECKSUM_OFFSET + 4 <= archive.length; at++)
    if (view.getUint32(at, true) === DIRECTORY_ENTRY)
      checksums.add(view.getUint32(at + CHECKSUM_OFFSET, true));
  return checksums;
}

export function packParts(parts: readonly Part[]): Uint8Array {
  const files: Zippable = Object.fromEntries(
    parts.map(({ name, bytes, isWorthDeflating }) => [name, [bytes, { level: isWorthDeflating ? 6 : 0 }]]),
  );
  // Word too dates every part so, and the same document then always gives the same bytes.
  return zipSync(files, { mtime: new Date(1980, 0, 1) });
}
