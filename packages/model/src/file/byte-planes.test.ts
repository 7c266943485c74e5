import fc from "fast-check";
import { expect, test } from "vitest";
import { fromBytePlanes, toBytePlanes } from "./byte-planes.js";

const bytesOf = (array) => Buffer.from(array.buffer, array.byteOffset, array.byteLength);

function storedSize(array) {
  const data = toBytePlanes(array);
  const back = new array.constructor(array.length);
  fromBytePlanes(data, back);
  expect(bytesOf(back).equals(bytesOf(array))).toBe(true);
  return data.length;
}

test("every array comes back bit for bit", () => {
  const arrays = fc.oneof(
    fc.uint8Array(),
    fc.uint16Array(),
    fc.int32Array(),
    fc.int32Array({ maxLength: 300, size: "max" }).map((array) => array.sort()),
    fc.uint32Array(),
    fc.float32Array(),
    fc.float64Array(),
    fc.int8Array(),
  );
  fc.assert(
    fc.property(arrays, (array) => void storedSize(array)),
    { seed: 1, numRuns: 400, examples: [[Float32Array.of(-0, 1)], [Int32Array.of(0, 256, 512)]] },
  );
});

const noise = (index, bits) => Math.floor(Math.abs(Math.sin(index) * 1e6)) % 2 ** bits;

test.each([
  ["zeros", Int32Array, () => 0, 0.01],
  ["small numbers", Int32Array, (index) => noise(index, 4), 4.5],
  ["offsets", Int32Array, (index) => 100 * index + noise(index, 2), 3.5],
  ["rounded weights", Int8Array, (index) => noise(index, 3) - 4, 3.5],
])("%s take about the bits that they need", (_, type, element, bits) => {
  const array = type.from({ length: 20_000 }, (_, index) => element(index));
  expect((8 * storedSize(array)) / array.length).toBeLessThan(bits);
});
