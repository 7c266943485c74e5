import zlib from "node:zlib";

let table: Int32Array | undefined;

/** For Node.js before 20.15, whose zlib does not offer it. */
export function tableCrc32(data: string | Uint8Array, before = 0): number {
  table ??= Int32Array.from({ length: 256 }, (_, byte) => {
    let bits = byte;
    for (let shift = 0; shift < 8; shift++) bits = (bits >>> 1) ^ (bits & 1 ? 0xedb88320 : 0);
    return bits;
  });
  const bytes = typeof data === "string" ? Buffer.from(data) : data;
  let bits = ~before;
  for (let at = 0; at < bytes.length; at++) bits = (bits >>> 8) ^ table[(bits ^ bytes[at]) & 0xff];
  return ~bits >>> 0;
}

/** The CRC-32 of gzip, over bytes or UTF-8. `before` is that of the data which this continues. */
export function crc32(data: string | Uint8Array, before = 0): number {
  // Given no memory to read, zlib would start afresh.
  return data.length === 0 ? before : (zlib.crc32 ?? tableCrc32)(data, before);
}
