import { toUtf8 } from "../collections/bytes.js";

/** Entry 256 · n + b is the remainder of the byte b with n zeros after it, so four bytes are taken in one step. */
let table: Int32Array | undefined;

function makeTable(): Int32Array {
  return Int32Array.from({ length: 4 * 256 }, (_, entry) => {
    let bits = entry & 0xff;
    for (let shift = 0; shift < 8 * (1 + (entry >> 8)); shift++)
      bits = (bits >>> 1) ^ (bits & 1 ? 0xedb88320 : 0);
    return bits;
  });
}

/** Stands in for zlib's CRC-32 in a browser, and in Node.js before 20.15. */
export function tableCrc32(data: string | Uint8Array, before = 0): number {
  table ??= makeTable();
  const remainders = table;
  const bytes = typeof data === "string" ? toUtf8(data) : data;
  let bits = ~before;
  let at = 0;
  for (; at + 4 <= bytes.length; at += 4) {
    bits =
      remainders[768 + ((bits ^ bytes[at]) & 0xff)] ^
      remainders[512 + (((bits >>> 8) ^ bytes[at + 1]) & 0xff)] ^
      remainders[256 + (((bits >>> 16) ^ bytes[at + 2]) & 0xff)] ^
      remainders[(bits >>> 24) ^ bytes[at + 3]];
  }
  for (; at < bytes.length; at++) bits = (bits >>> 8) ^ remainders[(bits ^ bytes[at]) & 0xff];
  return ~bits >>> 0;
}
