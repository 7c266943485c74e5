/** Stands in for zlib.ts. A browser's own streams will not do, since the engine never waits. */
import { deflateSync, inflateSync } from "fflate";

export { tableCrc32 as crc32 } from "./files/table-crc32.js";

export function deflate(data: Uint8Array): Uint8Array {
  return deflateSync(data, { level: 3 });
}

export function inflate(data: Uint8Array, mostBytes?: number): Uint8Array {
  if (mostBytes === undefined) return inflateSync(data);
  // What does not fit is dropped in silence, so a spare byte must show it.
  const bytes = inflateSync(data, { out: new Uint8Array(mostBytes + 1) });
  if (bytes.length > mostBytes) throw new RangeError("the data inflates too far");
  return bytes;
}
