import { PassThrough, Readable } from "node:stream";
import { gzipSync } from "node:zlib";
import fc from "fast-check";
import iconv from "iconv-lite";
import { describe, expect, it } from "vitest";
import { readLineBatches, readLines } from "./lines.js";

const read = (content, options?) => readLines(Readable.from([Buffer.from(content)]), options);

describe("line ends", () => {
  it.each([
    ["a\r\nb\r\n", ["a", "b"]],
    ["a\n\nb", ["a", "", "b"]],
    ["a\rb\r", ["a", "b"]],
    ["a\rb\u2028c\u0085d\fe\nf\n", ["a\rb\u2028c\u0085d\fe", "f"]],
    ["\ufeffa\n\ufeffb\n\x1a", ["a", "b"]],
    ["", []],
  ])("of %j", async (text, lines) => {
    expect(await read(text)).toEqual(lines);
  });

  it("are only LF in exact mode, which keeps every other character of UTF-8", async () => {
    expect(await read("\ufeffa\r\nb\rc", { exact: true })).toEqual(["\ufeffa\r", "b\rc"]);
    expect(await read(iconv.encode("\ufeffa\r\nb", "utf-16le"), { exact: true })).toEqual(["a", "b"]);
  });

  it("release a typed line at once", async () => {
    const input = new PassThrough();
    const batches = readLineBatches(input);
    for (const line of ["", "a", "ö"]) {
      input.write(`${line}\n`);
      expect((await batches.next()).value).toEqual([line]);
    }
    await batches.return(undefined);
  });
});

describe("encodings", () => {
  it.each([
    ["windows-1252", "Die Tür ist größer – „schön“."],
    ["windows-1252", "Un café très âcre, s’il vous plaît."],
    ["macintosh", "Die Tür ist größer als möglich."],
    ["windows-1250", "Proszę zamknąć drzwi, już późno."],
    ["iso-8859-2", "Proszę zamknąć drzwi, już późno."],
    ["windows-1254", "Kapıyı açık bırakma, dışarısı soğuk."],
    ["windows-1251", "Пожалуйста, закройте дверь, на улице очень холодно и идёт снег."],
    ["shift_jis", "外はとても寒いので、ドアを閉めてください。今日は雪が降っています。"],
  ])("guesses %s, and says so", async (encoding, text) => {
    const warnings = [];
    const lines = await read(iconv.encode(`${text}\n`, encoding), {
      onWarning: (message) => warnings.push(message),
    });
    expect(lines).toEqual([text]);
    expect(warnings).toEqual([expect.stringContaining("--encoding")]);
  });

  it("takes a named encoding, and refuses an unknown one", async () => {
    expect(await read([0xe4], { encoding: "cp1251" })).toEqual(["д"]);
    await expect(read("a", { encoding: "klingon" })).rejects.toThrow('unknown encoding "klingon"');
  });

  it("finds UTF-16 without a mark", async () => {
    for (const encoding of ["utf-16le", "utf-16be"]) {
      expect(await read(iconv.encode("Да и нет\nja\n", encoding))).toEqual(["Да и нет", "ja"]);
    }
  });

  it("names the line of a stray byte in UTF-8", async () => {
    const bytes = Buffer.concat([Buffer.from("ä\nö\n"), Buffer.of(0xff, 10)]);
    await expect(read(bytes)).rejects.toThrow("line 3: is not UTF-8");
    expect(await read(bytes, { encoding: "utf-8" })).toEqual(["ä", "ö", "\ufffd"]);
  });

  it("gives the same lines however the bytes are encoded, packed and cut", async () => {
    const property = fc.asyncProperty(
      fc.array(fc.string({ unit: fc.constantFrom(..."a é猫😀\u2028"), maxLength: 6 }), { minLength: 1 }),
      fc.constantFrom("utf-8", "utf-16le", "utf-16be", "utf-32le"),
      fc.constantFrom("\n", "\r\n"),
      fc.boolean(),
      fc.integer({ min: 1, max: 9 }),
      async (lines, encoding, end, isPacked, size) => {
        const plain = iconv.encode(`\ufeff${lines.join(end)}${end}`, encoding);
        const bytes = isPacked ? gzipSync(plain) : plain;
        const chunks = Array.from({ length: Math.ceil(bytes.length / size) }, (_, n) =>
          bytes.subarray(n * size, (n + 1) * size),
        );
        expect(await readLines(Readable.from(chunks))).toEqual(lines);
      },
    );
    await fc.assert(property, { seed: 1, numRuns: 150 });
  });
});

describe("refusals", () => {
  it.each([
    ["a line past the limit", () => `a\n${"b".repeat(4_000_001)}`, /line 2: is longer than the limit/],
    ["gzip that is cut short", () => gzipSync("abc\n".repeat(99)).subarray(0, 20), /cut short/],
    [
      "gzip that unpacks too far",
      () => gzipSync(`${"a".repeat(1e6)}\n`.repeat(40)),
      /unpacks to over 400 times/,
    ],
    ["a binary file", () => [1, 0, 0, 2, 0, 0, 3, 0, 0, 0], /not a text file/],
  ])("of %s", async (_, content, message) => {
    await expect(read(content())).rejects.toThrow(message);
  });
});
