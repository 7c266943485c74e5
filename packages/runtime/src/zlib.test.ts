import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { expect, test } from "vitest";
import * as browser from "./zlib.browser.js";
import * as node from "./zlib.js";

const hosts = [
  ["Node.js", node, browser],
  ["a browser", browser, node],
];

test.each(hosts)("in %s, the checksum is what gzip writes, whole or in parts", (_, { crc32 }) => {
  fc.assert(
    fc.property(fc.uint8Array({ maxLength: 99 }), fc.string({ unit: "grapheme" }), (bytes, text) => {
      const packed = gzipSync(Buffer.concat([bytes, Buffer.from(text)]));
      expect(crc32(text, crc32(bytes))).toBe(packed.readUInt32LE(packed.length - 8));
    }),
    { seed: 1 },
  );
});

test.each(hosts)("%s inflates what the other host deflates, up to the limit", (_, own, other) => {
  fc.assert(
    fc.property(fc.uint8Array({ minLength: 2, max: 3, size: "large" }), (bytes) => {
      const packed = other.deflate(bytes, "numbers");
      expect([...own.inflate(packed, bytes.length)]).toEqual([...bytes]);
      expect([...own.inflate(packed)]).toEqual([...bytes]);
      expect(() => own.inflate(packed, bytes.length - 1)).toThrow();
    }),
    { seed: 1, numRuns: 30 },
  );
});
