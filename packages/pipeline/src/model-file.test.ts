import { readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { scratchFolder, testData } from "test-files";
import { expect, test } from "vitest";
import { lookUpPhrase, ModelFile, modelInfo, StoredAligner, Translator } from "../dist/index.js";

const file = scratchFolder();

test("a model of format 1 opens whole and translates as it did", async () => {
  const path = file("format-1.db", gunzipSync(readFileSync(testData("models/format-1.db.gz"))));
  const translator = await Translator.open(path, { threads: 1 });
  for (const { source, translation, score } of JSON.parse(
    readFileSync(testData("models/format-1.json"), "utf8"),
  )) {
    expect((await translator.explain(source))[0]).toMatchObject({
      translation,
      score: expect.closeTo(score, 3),
    });
  }
  await translator.close();
  expect(lookUpPhrase(path, "Wochen")[0].target).toBe("weeks");
  expect([...StoredAligner.open(path).align(["die", "Ferien"], ["the", "holidays"]).links]).toEqual([
    0, 0x10001,
  ]);
  expect(modelInfo(path)).toMatchObject({
    format: 1,
    languages: { source: "de", target: "en" },
    report: { corpus: { kept: 60 } },
  });
});

test("a component's arrays come back across chunk borders, empty ones too", async () => {
  const fields = {
    order: 3,
    long: Float32Array.from({ length: 300_000 }, (_, index) => index / 4),
    none: new Int32Array(0),
  };
  await ModelFile.create(file("arrays.db"), false, async (model) => model.putComponent("part", fields));
  const { order, long, none } = ModelFile.read(file("arrays.db"), (model) => model.component("part"));
  expect([order, none.length]).toEqual([3, 0]);
  expect(Buffer.from(long.buffer).equals(Buffer.from(fields.long.buffer))).toBe(true);
});
