import { Readable } from "node:stream";
import { scratchFolder } from "test-files";
import { describe, expect, test } from "vitest";
import { readAll } from "../pairs/pairs.fixture.js";
import { readLines } from "./lines.js";

const file = scratchFolder();
const bytes = (base64: string) => Buffer.from(base64, "base64");
const LINES = ["eins", "zwei"];

// These lines, as the bzip2 and xz programs pack them.
describe.each([
  ["bzip2", bytes("QlpoOTFBWSZTWZ7iayQAAAHBgAAQAiEIkCAAMQwBDTaTcRmE8ou5IpwoSE9xNZIA")],
  [
    "xz",
    bytes("/Td6WFoAAATm1rRGAgAhARYAAAB0L+WjAQAJZWlucwp6d2VpCgAAAKQ1lj579si+AAEiChUa4WcftvN9AQAAAAAEWVo="),
  ],
])("%s", (name, packed) => {
  test("is read, also from joined files and byte by byte", async () => {
    const joined = Buffer.concat([packed, packed]);
    expect(await readLines(file("joined", joined))).toEqual([...LINES, ...LINES]);
    expect(await readLines(Readable.from([...joined].map((byte) => Buffer.of(byte))))).toEqual([
      ...LINES,
      ...LINES,
    ]);
  });

  test("is read from two files at once", async () => {
    const many = Buffer.concat(Array(30).fill(packed));
    const { pairs } = await readAll({ source: file("a", many), target: file("b", many) });
    expect(pairs).toEqual(
      Array(30)
        .fill(LINES.map((line) => [line, line]))
        .flat(),
    );
  });

  test("gives the same text or an error, wherever it is cut or a bit is flipped", async () => {
    const refusal = `standard input: the ${name} data is damaged or cut short`;
    const outcome = (content) => readLines(Readable.from([content])).then(String, ({ message }) => message);
    for (let at = 10; at < packed.length; at++) {
      expect(await outcome(packed.subarray(0, at))).toBe(refusal);
      const flipped = packed.map((byte, index) => (index === at ? byte ^ (1 << (at % 8)) : byte));
      expect(await outcome(flipped)).toMatch(/^eins,zwei$|^standard input: /);
    }
  });
});

test("text that opens like a signature is text", async () => {
  expect(await readLines(file("text", "BZh9 is no sentence\n"))).toEqual(["BZh9 is no sentence"]);
});
