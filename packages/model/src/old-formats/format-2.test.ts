// A stored file shows a change of layout that a writer and its reader would make together.
import { readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { Database } from "@phrasemill/runtime";
import { scratchFolder, testData } from "test-files";
import { checkModel, lookUpPhrase, Translator } from "test-product";
import { expect, test } from "vitest";

const model = scratchFolder()("format-2.db", gunzipSync(readFileSync(testData("models/format-2.db.gz"))));
const sample = (name) => readFileSync(testData(`sample/${name}`), "utf8").split("\n", 3);

test("the stored model is whole, and its own view shows what the code reads", () => {
  expect(checkModel(model)).toEqual({ format: 2, checksums: true });
  const database = new Database(model, { readonly: true });
  const rows = database.prepare("SELECT * FROM phrase_table WHERE source = 'ist' ORDER BY count DESC").all();
  database.close();
  const entries = lookUpPhrase(model, "ist").filter(({ origin }) => origin === "table");
  expect(rows.length).toBeGreaterThan(1);
  expect(entries).toHaveLength(rows.length);
  for (const { target, links, lexical_target_given_source } of rows) {
    expect(entries.find((entry) => entry.target === target)).toMatchObject({
      links,
      scores: { "lexical-target-given-source": expect.closeTo(lexical_target_given_source, 4) },
    });
  }
});

test("it translates, with its correction and its memory", async () => {
  const plain = await Translator.open(model, { threads: 1, memory: false });
  const sentences = [...sample("train.de"), "Das Frettchen ist krank.", "Mein Computer ist kaputt."];
  expect(await plain.translate(sentences)).toEqual([
    ...sample("train.en"),
    "The ferret is ill.",
    "My computer is broken.",
  ]);
  const [{ features }] = await plain.explain("Mein Computer ist kaputt.");
  expect(features).toMatchObject({
    "language-model": expect.closeTo(-12.664, 2),
    "class-language-model": expect.closeTo(-9.642, 2),
    "word-choice": expect.closeTo(0.555, 2),
  });
  await plain.close();

  const translator = await Translator.open(model, { threads: 1 });
  const [{ match }] = await translator.explain(sentences[0]);
  expect(match).toMatchObject({ target: sample("train.en")[0] });
  await translator.close();
});
