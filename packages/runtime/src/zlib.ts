/** The door to checksums and deflating. A bundle for browsers gets zlib.browser.ts instead. */
import zlib from "node:zlib";
import { tableCrc32 } from "./files/table-crc32.js";

/** The CRC-32 of gzip, over bytes or UTF-8. `before` is that of the data which this continues. */
export function crc32(data: string | Uint8Array, before = 0): number {
  // Given no memory to read, zlib would start afresh.
  return data.length === 0 ? before : (zlib.crc32 ?? tableCrc32)(data, before);
}

/** Searching for repeats is slow, and finds few in numbers. */
export function deflate(data: Uint8Array, content: "text" | "numbers"): Uint8Array {
  return zlib.deflateRawSync(data, content === "text" ? { level: 3 } : { strategy: zlib.constants.Z_RLE });
}

/** Throws if the data is damaged, or gives more than `mostBytes`. */
export function inflate(data: Uint8Array, mostBytes?: number): Uint8Array {
  if (mostBytes === undefined) return zlib.inflateRawSync(data);
  return zlib.inflateRawSync(data, {
    chunkSize: mostBytes + zlib.constants.Z_MIN_CHUNK,
    maxOutputLength: mostBytes,
  });
}
