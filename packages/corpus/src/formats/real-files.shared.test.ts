import { readdirSync, readFileSync } from "node:fs";
import { TextCodec } from "@phrasemill/text";
import { sharedData } from "test-files";
import { describe, expect, it } from "vitest";
import { readLines } from "../files/lines.js";
import { loadCorpus } from "../loading/load-corpus.js";
import { readAll } from "../pairs/pairs.fixture.js";

const folder = sharedData("data/formats");
const names = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((name) => name.includes("."));
const read = (name, input = {}) => readAll({ corpus: `${folder}/${name}`, ...input });
const textOf = (name) => {
  const bytes = readFileSync(`${folder}/${name}`);
  if (bytes[0] === 0xfe) bytes.swap16();
  return bytes.toString(bytes[0] === 0xff ? "utf16le" : "utf8");
};

describe("files from real tools", () => {
  const LANGUAGES = { XuanZang: "ko", ImportTest1C: "ja", ImportTest1K: "fr", "test-level1": "be" };
  it.each(names.filter((name) => name.endsWith(".tmx")))("%s gives an entry for each unit", async (name) => {
    const targetLang = LANGUAGES[/([^/]+)\.tmx/.exec(name)[1]];
    if (targetLang) await expect(read(name)).rejects.toThrow("--source-lang and --target-lang");
    const { pairs, skipped } = await read(name, targetLang && { sourceLang: "en", targetLang });
    expect(pairs.length + skipped.length).toBe(textOf(name).match(/<tu[\s>]/g).length);
    expect(pairs.length).toBeGreaterThan(skipped.length - 1);
    expect(pairs.flat().filter((text) => /<\/?[a-z]+>|\{\\|\ufffd/i.test(text))).toEqual([]);
  });

  it("Trados and memoQ agree on a document with tracked changes", async () => {
    const { pairs } = await read("disfr/ChangeTracking_Trados_1.sdlxliff");
    expect((await read("disfr/ChangeTracking_memoQ_1.mqxliff")).pairs).toEqual(pairs);
    expect(pairs.map(([, target]) => target.split(" ").length)).toEqual([2, 1, 3, 4, 4]);
  });

  it("a catalogue in CP1251 equals its copy in UTF-8", async () => {
    const legacy = await read("omegat/file-POFilter-be.po");
    expect(legacy).toEqual(await read("omegat/file-POFilter-be-utf8.po"));
    expect(legacy.pairs).toHaveLength(886);
  });

  it.each([
    ["disfr/Language_Support.doc.sdlxliff", 3],
    ["disfr/Xliff2.xliff", 4],
    ["omegat/en-ca.xlf", 3],
    ["omegat/en-xx.xlf", 3],
    ["omegat/ex.14.5.xlf", 0],
    ["omegat/ex.9.5.xlf", 1],
    ["omegat/file-POFilter-match-stat-en-ca.po", 0],
    ["omegat/file-XLIFFFilter-tags.xlf", 10],
    ["omegat/file-XLIFFFilter.xlf", 2],
    ["translate-toolkit/test_2-test_odf2xliff-reference.xlf", 0],
  ])("%s has %i translations", async (name, count) => {
    expect((await read(name)).pairs).toHaveLength(count);
  });
});

it("raw text survives the way to words and back", async () => {
  const path = (name) => sharedData(`data/multi30k-de-en-raw/${name}`);
  const warnings = [];
  const input = { source: path("train.de"), target: path("train.en"), sourceLang: "de", targetLang: "en" };
  const corpus = await loadCorpus(input, { onWarning: (message) => warnings.push(message) });
  expect(warnings).toEqual([]);
  for (const [settings, name] of [
    [corpus.sourceText, "dev.de"],
    [corpus.targetText, "dev.en"],
  ]) {
    const codec = new TextCodec(settings, settings);
    const lines = await readLines(path(name));
    const same = lines.filter((line) => {
      const prepared = codec.prepare(line);
      const copies = prepared.sentences.map((words) => ({ words, links: words.map((_, at) => [at, at]) }));
      return prepared.restore(copies) === line;
    });
    expect(same.length / lines.length).toBeGreaterThan(0.985);
  }
});
