import { readdirSync, readFileSync } from "node:fs";
import { scratchFolder } from "test-files";
import { lookUpPhrase, Translator, train } from "test-product";
import { cheaply } from "test-training";
import { afterAll, beforeAll, describe, expect, test } from "vitest";

const file = scratchFolder();
const pairs = [
  { source: "das Haus", target: "the house" },
  { source: "das Buch", target: "the book" },
  { source: "", target: "skipped" },
  { source: "ein Buch", target: "a book" },
  { source: "Kaffee\nhaus", target: "café" },
];
const options = { ...cheaply, sourceLang: "de", targetLang: "en" };
let translator: Translator;
beforeAll(async () => {
  await train({ ...options, pairs, model: file("list.db") });
  translator = await Translator.open(file("list.db"), { threads: 1 });
});
afterAll(() => translator.close());

describe("train with pairs", () => {
  test("gives the model that a file of them does, from a stream of several batches", async () => {
    const many = Array(201).fill(pairs).flat();
    async function* stream() {
      yield* many;
    }
    const corpus = file("pairs.jsonl", many.map((pair) => JSON.stringify(pair)).join("\n"));
    const fromFile = await train({ ...options, corpus, model: file("file.db") });
    const fromStream = await train({ ...options, pairs: stream(), model: file("stream.db") });
    expect(fromStream.corpus).toEqual({ read: 1005, kept: 804, skipped: { empty: 201 } });
    expect(fromStream.alignment).toEqual(fromFile.alignment);
    expect(lookUpPhrase(file("stream.db"), "Buch")).toEqual(lookUpPhrase(file("file.db"), "Buch"));
  });

  async function* failing() {
    yield pairs[0];
    readFileSync(file("absent"));
  }
  test.each([
    [{ pairs: [pairs[0], { source: "a", target: 1 }] }, /^pairs\[1\]\.target must be a string, not 1$/],
    [{ pairs: [] }, /^pairs: the corpus is empty$/],
    [{ pairs: "pairs.txt" }, /^pairs must be a list/],
    [{ pairs, corpus: "pairs.txt" }, /either pairs or files/],
    [{ pairs: failing() }, /^pairs\[1\] could not be read: ENOENT.*absent/],
  ])("refuses input %#, and leaves no model", async (input, message) => {
    await expect(train({ ...options, ...input, model: file("never.db") })).rejects.toThrow(message);
    expect(readdirSync(file(".")).filter((name) => name.startsWith("never"))).toEqual([]);
  });
});

describe("translateDocument", () => {
  test("gives text for text, and leaves out weak entries if asked", async () => {
    const json = '\ufeff{\r\n  "old": "das Buch",\r\n  "new": "ein Haus"\r\n}';
    expect(await translator.translateDocument(json, { format: "json" })).toMatchObject({
      content: '\ufeff{\r\n  "old": "the book",\r\n  "new": "a house"\r\n}',
      report: { needsReview: { entries: 1, words: 2 }, leftOut: { entries: 0 } },
    });
    expect(await translator.translateDocument(json, { format: "json", minConfidence: 100 })).toMatchObject({
      content: json.replace("das Buch", "the book"),
      report: { leftOut: { entries: 1 } },
    });
  });

  test("gives bytes in their encoding for bytes, and ignores the encoding that a string names", async () => {
    const html = (text) => `<meta charset="iso-8859-1"><p translate="no">süß</p><p>${text}</p>`;
    const bytes = new Uint8Array(Buffer.from(html("das <b>Haus</b>"), "latin1"));
    const [fromBytes, fromText] = await Promise.all(
      [bytes, html("das <b>Haus</b>")].map((content) =>
        translator.translateDocument(content, { format: "html" }),
      ),
    );
    expect(Buffer.from(fromBytes.content).toString("latin1")).toBe(html("the <b>house</b>"));
    expect(fromText.content).toBe(html("the <b>house</b>"));
  });

  test.each([
    [["de.po"], "the options of translateDocument must be an object"],
    [["de.po", {}], "format must be a string"],
    [["de.po", { format: "po" }], "the document, line 1"],
    [["a", { format: "pdf" }], 'unknown format "pdf"'],
    [[{ a: "Haus" }, { format: "json" }], "the document must be a string or bytes"],
    [["{}", { format: "json", minConfidence: 0.5 }], "minConfidence must be a whole number from 0 to 100"],
  ])("refuses %j", async (parameters, message) => {
    await expect(translator.translateDocument(...parameters)).rejects.toThrow(message);
  });
});

test("`await using` closes a translator, also when its block throws", async () => {
  const own = await Translator.open(file("list.db"), { threads: 1 });
  await expect(async () => {
    await using used = own;
    throw new Error(await used.translate("ein Haus"));
  }).rejects.toThrow("a house");
  await expect(own.translate("Haus")).rejects.toThrow("closed");
});
