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
