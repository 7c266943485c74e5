import { readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import Database from "better-sqlite3";
import { scratchFolder, testData } from "test-files";
import { ModelFile, Translator } from "test-product";
import * as v from "valibot";
import { expect, test } from "vitest";

const file = scratchFolder();

test("a component's arrays come back across chunk borders, empty ones too", async () => {
  const fields = {
    order: 3,
    long: Float32Array.from({ length: 300_000 }, (_, index) => index / 4),
    none: new Int32Array(0),
  };
  await ModelFile.create(file("arrays.db"), false, async (model) => model.putComponent("part", fields));
  const { order, long, none } = ModelFile.read(file("arrays.db"), (model) =>
    model.component("part", v.any()),
  );
  expect([order, none.length]).toEqual([3, 0]);
  expect(Buffer.from(long.buffer).equals(Buffer.from(fields.long.buffer))).toBe(true);
});

test.each([
  ["decoding", "'{'", 'the setting "decoding" is not JSON'],
  ["decoding", "json_set(value, '$.beam', 'wide')", 'beam in the setting "decoding" cannot be "wide"'],
  ["decoding", "json_set(value, '$.distortionLimit', 99)", "distortionLimit in the setting"],
  ["decoding", "json_set(value, '$.weights.distortion', null)", "weights.distortion in the setting"],
  ["text", "json_remove(value, '$.target')", 'target in the setting "text" is missing'],
  ["word-order", "'{}'", 'reach in the component "word-order" is missing'],
  ["languages", "'7'", 'the setting "languages" cannot be 7'],
])("a bad setting %s = %s is named in a FileError", async (name, value, reason) => {
  const path = file("bad.db", gunzipSync(readFileSync(testData("models/format-1.db.gz"))));
  new Database(path).exec(`UPDATE settings SET value = ${value} WHERE name = '${name}'`).close();
  const translate = async () => (await Translator.open(path, { threads: 1 })).translate("Hund");
  await expect(translate()).rejects.toMatchObject({
    name: "FileError",
    file: path,
    reason: expect.stringContaining(reason),
  });
});
