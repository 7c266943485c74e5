import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { expect, test } from "vitest";
import { crc32, tableCrc32 } from "./crc32.js";

test.each([crc32, tableCrc32])("%o gives what gzip writes, whole or in parts", (checksum) => {
  fc.assert(
    fc.property(fc.uint8Array(), fc.string({ unit: "grapheme" }), (bytes, text) => {
      const packed = gzipSync(Buffer.concat([bytes, Buffer.from(text)]));
      expect(checksum(text, checksum(bytes))).toBe(packed.readUInt32LE(packed.length - 8));
    }),
    { seed: 1 },
  );
});
