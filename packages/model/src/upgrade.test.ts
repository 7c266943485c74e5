import { readdirSync, readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { Database } from "@phrasemill/runtime";
import { scratchFolder, testData } from "test-files";
import { checkModel, Learner, ModelFile, Translator, upgradeModel } from "test-product";
import * as v from "valibot";
import { expect, test } from "vitest";

const file = scratchFolder();
const released = (name) => gunzipSync(readFileSync(testData(`models/${name}.db.gz`)));
const raw = readFileSync(testData("sample/train.de"), "utf8").split("\n").slice(55, 70);
const lines = [...raw, "Das Frettchen ist krank.", "das frettchen ist krank ."];

async function bestOf(path) {
  const translator = await Translator.open(path, { threads: 1 });
  const best = [];
  for (const line of lines) best.push((await translator.explain(line))[0]);
  await translator.close();
  return best.map(({ translation, score }) => ({ translation, score }));
}

function query(path, sql) {
  const database = new Database(path, { readonly: true });
  const rows = database.prepare(sql).raw().all();
  database.close();
  return rows;
}

const component = (path, name) => ModelFile.read(path, (model) => model.component(name, v.any()));
const CORRECTIONS = "SELECT id, source, target, time, sentences FROM corrections";

test.each([
  ["format-1", { exact: true }],
  ["format-1-imported", {}],
])("%s with %j keeps every score", async (name, options) => {
  const [before, model] = [file("before.db", released(name)), file("exact.db", released(name))];
  expect(await upgradeModel({ model, ...options })).toMatchObject({ formatBefore: 1, quantized: false });
  expect(checkModel(model)).toEqual({ format: 3, checksums: true });
  expect(await bestOf(model)).toEqual(await bestOf(before));
});

test.each(["format-1", "format-1-fast"])(
  "%s shrinks, with its corpus and corrections whole",
  async (name) => {
    const [before, model] = [file("before.db", released(name)), file("small.db", released(name))];
    const report = await upgradeModel({ model });
    expect(report).toMatchObject({ formatBefore: 1, format: 3, quantized: true });
    expect(report.bytes).toBeLessThan(0.75 * report.bytesBefore);
    expect(checkModel(model)).toEqual({ format: 3, checksums: true });
    expect(query(model, CORRECTIONS)).toEqual(query(before, CORRECTIONS));
    for (const part of ["corpus", "aligner"]) expect(component(model, part)).toEqual(component(before, part));

    // Each file's own view is the witness.
    const pairs = `SELECT source, target, count, links, reordering, ln(source_given_target), ln(target_given_source),
    ln(lexical_source_given_target), ln(lexical_target_given_source) FROM phrase_table WHERE source < 'e'`;
    const [expected, found] = [before, model].map((path) => query(path, pairs));
    expect(expected.length).toBeGreaterThan(100);
    expect(found.map((row) => row.slice(0, 5))).toEqual(expected.map((row) => row.slice(0, 5)));
    const errors = found.flatMap((row, at) =>
      [5, 6, 7, 8].map((score) => Math.abs(row[score] - expected[at][score])),
    );
    expect(Math.max(...errors)).toBeLessThan(0.126);

    const [old, now] = [await bestOf(before), await bestOf(model)];
    const same = now.filter(({ translation }, at) => translation === old[at].translation);
    expect(same.length).toBeGreaterThan(0.8 * lines.length);
    const pair = { source: "der dachs .", target: "the badger ." };
    expect(new Learner(model).learn([pair])[0].id).toBe(new Learner(before).learn([pair])[0].id);

    const bytes = readFileSync(model);
    expect(await upgradeModel({ model })).toMatchObject({ formatBefore: 3, quantized: false });
    expect(readFileSync(model).equals(bytes)).toBe(true);
  },
);

test.each([
  ["format-1-aligner", "aligner"],
  ["format-1-lexicon", "lexicon"],
])("%s, which holds no translator, keeps its %s", async (name, part) => {
  const model = file("other.db", released(name));
  const before = component(model, part);
  await upgradeModel({ model });
  expect(before).toBeDefined();
  expect(component(model, part)).toEqual(before);
});

test("a damaged model, or a stop, leaves the file as it was and no other", async () => {
  const model = file("kept.db", released("format-1"));
  const signal = AbortSignal.abort();
  await expect(upgradeModel({ model, signal })).rejects.toMatchObject({ name: "AbortError" });
  expect(readFileSync(model).equals(released("format-1"))).toBe(true);
  new Database(model).exec("UPDATE phrases SET pairs = substr(pairs, 1, 9) WHERE source = 'ist'").close();
  await expect(upgradeModel({ model })).rejects.toThrow("the model is damaged");
  expect(readdirSync(file(".")).filter((name) => name.includes("kept"))).toEqual(["kept.db"]);
});
