import { copyFileSync, mkdirSync, readFileSync } from "node:fs";
import { scratchFolder } from "test-files";
import { modelInfo, readPairsForModel, Translator, train } from "test-product";
import { cheaply, sampleCorpus } from "test-training";
import { beforeAll, expect, test } from "vitest";

const file = scratchFolder();
beforeAll(async () => {
  const [source, target] = ["source", "target"].map((side) => file(side, readFileSync(sampleCorpus()[side])));
  await train({ ...cheaply, source, target, model: file("unnamed.db") });
});

async function read(input, model = file("unnamed.db")) {
  const warnings = [];
  const pairs = await readPairsForModel(model, input, { onWarning: (message) => warnings.push(message) });
  return { sources: pairs.map(({ source }) => source), warnings };
}

test("a model stores the languages in its corpus' names", async () => {
  const files = { source: file("a.zul", "inja\n"), target: file("a.eng", "dog\n") };
  await train({ ...cheaply, ...files, model: file("named.db") });
  expect(modelInfo(file("named.db")).languages).toEqual({ source: "zu", target: "en" });
  expect(modelInfo(file("unnamed.db")).languages).toEqual({});
  const corpus = file("terms.csv", "en,zu\ncat,ikati\n");
  expect((await read({ corpus }, file("named.db"))).sources).toEqual(["ikati"]);
});

test.each([
  ["a.csv", "en,de\nThe dog is here.,Der Hund ist hier.\n"],
  ["b.csv", "de,en\nDer Hund ist hier.,The dog is here.\n"],
  ["c.po", 'msgid ""\nmsgstr "Language: de\\n"\n\nmsgid "The dog is here."\nmsgstr "Der Hund ist hier."\n'],
])("a model without languages turns %s by its words", async (name, content) => {
  expect(await read({ corpus: file(name, content) })).toEqual({
    sources: ["Der Hund ist hier."],
    warnings: [],
  });
});

test("each file of a folder is turned on its own", async () => {
  mkdirSync(file("both"));
  file("both/a.csv", "en,de\nThe dog is here.,Der Hund ist hier.\n");
  file("both/b.txt", "Die Frau ist nicht da. ||| The woman is not there.\n");
  expect((await read({ corpus: file("both") })).sources).toEqual([
    "Der Hund ist hier.",
    "Die Frau ist nicht da.",
  ]);
});

test("where the words do not tell, the model's name does, or else the caller must", async () => {
  const corpus = file("codes.csv", "en,de\nqqq,xxx\n");
  await expect(read({ corpus })).rejects.toThrow(/has en and de, .*--source-lang and --target-lang/);
  expect((await read({ corpus, sourceLang: "de" })).sources).toEqual(["xxx"]);
  copyFileSync(file("unnamed.db"), file("news.de-en.db"));
  expect((await read({ corpus }, file("news.de-en.db"))).sources).toEqual(["xxx"]);
});

test("pairs that name no languages stay as they are, with a warning if they look swapped", async () => {
  expect(await read({ corpus: file("plain.txt", "The dog is here. ||| Der Hund ist hier.\n") })).toEqual({
    sources: ["The dog is here."],
    warnings: [expect.stringContaining("may be swapped")],
  });
});

test("a glossary headed the other way round holds in a model without languages", async () => {
  const glossary = file("glossary.csv", "en,de\nhound,Hund\n");
  const translator = await Translator.open(file("unnamed.db"), { glossary, threads: 1 });
  expect(await translator.translate("Der Hund schläft.")).toContain("hound");
  await translator.close();
});

test("a termbase gives a term its preferred translation, and warns of a second sense", async () => {
  const side = (code, terms) =>
    `<langSet xml:lang="${code}">${terms.map((term) => `<tig><term>${term}</term></tig>`).join("")}</langSet>`;
  const entry = (english, german) => `<termEntry>${side("en", english)}${side("de", german)}</termEntry>`;
  const entries =
    entry(["hound", "dog"], ["Hund"]) + entry(["yard"], ["Garten"]) + entry(["garden"], ["Garten"]);
  const glossary = file("terms.tbx", `<martif xml:lang="en">${entries}</martif>`);
  const warnings = [];
  const onWarning = (message) => warnings.push(message);
  const translator = await Translator.open(file("unnamed.db"), { glossary, onWarning, threads: 1 });
  expect(await translator.translate("Der Hund schläft im Garten.")).toMatch(/hound.*yard/);
  expect(warnings).toEqual([expect.stringMatching(/is used for "Garten"$/)]);
  await translator.close();
});
