import { readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { Database } from "@phrasemill/runtime";
import { scratchFolder, testData } from "test-files";
import { checkModel, Learner, Translator, train } from "test-product";
import { cheaply } from "test-training";
import { beforeAll, expect, test } from "vitest";
import { tryDamagedCopies } from "./damage.fixture.js";

/** For a longer run: PHRASEMILL_DAMAGED_COPIES=2000. */
const copies = 60;
const file = scratchFolder();
const model = file("model.db");
const sample = (name) =>
  readFileSync(testData(`sample/${name}`), "utf8")
    .split("\n")
    .slice(0, 60);
const ferret = { source: "Das Frettchen ist hier.", target: "The ferret is here." };
const lines = [...sample("train.de").slice(0, 20), ferret.source, "Das Frettchen ist krank."];
const formatOne = () => file("format-1.db", gunzipSync(readFileSync(testData("models/format-1.db.gz"))));

beforeAll(async () => {
  const [source, target] = ["train.de", "train.en"].map((name) => file(name, sample(name).join("\n")));
  await train({ source, target, model, ...cheaply });
  new Learner(model).learn([ferret, { source: "Igel \ud83d", target: "hedgehog\0" }]);
});

test("a damaged model translates the same or is refused", { timeout: 900_000 }, async () => {
  const outcome = await tryDamagedCopies(model, file("copy.db"), lines, copies);
  expect(outcome).toMatchObject({ wrong: [], unclear: [], missedByCheck: [] });
  expect(Math.min(outcome.same, outcome.refused)).toBeGreaterThan(0);
});

test("a damaged model of format 1 does not hang", { timeout: 900_000 }, async () => {
  const outcome = await tryDamagedCopies(formatOne(), file("copy.db"), lines, copies / 2);
  expect(outcome.unclear).toEqual([]);
  expect(outcome.refused).toBeGreaterThan(0);
});

async function expectRefusal(path, change, reason) {
  new Database(path).exec(change).close();
  const translate = async () => {
    const translator = await Translator.open(path, { threads: 1 });
    await translator.translate(lines).finally(() => translator.close());
  };
  await expect(translate()).rejects.toMatchObject({
    name: "FileError",
    file: path,
    reason: expect.stringMatching(reason),
  });
}

test.each([
  ["UPDATE settings SET value = json_set(value, '$.beam', 1) WHERE name = 'decoding'", 'setting "decoding"'],
  ["DELETE FROM settings WHERE name = 'corpus'", 'setting "corpus"'],
  ["DELETE FROM settings WHERE name = 'checksums'", "list of checksums"],
  ["UPDATE word_lists SET words = json_set(words, '$[9]', 'x') WHERE side = 'target'", "target words"],
  ["UPDATE arrays SET data = zeroblob(length(data)) WHERE component = 'language-model'", "language-model"],
  ["UPDATE arrays SET length = length + 1 WHERE component = 'language-model'", "do not fit together"],
  ["UPDATE array_pages SET data = zeroblob(length(data)) WHERE component = 'memory-texts'", "memory-texts"],
  ["DELETE FROM array_pages WHERE component = 'memory-index'", "memory-index"],
  [
    "DELETE FROM phrase_blocks WHERE first = (SELECT max(first) FROM phrase_blocks WHERE first <= 'ist')",
    "phrases near",
  ],
  ["UPDATE corrections SET target = 'The parrot is here.' WHERE id = 1", "correction 1"],
  ["DELETE FROM corrections WHERE id = 2", "list of corrections"],
  ["DROP TABLE corrections", "list of corrections"],
])("%s is noticed, in decoding and by the check", async (change, reason) => {
  const path = file("changed.db", readFileSync(model));
  await expectRefusal(path, change, reason);
  expect(() => checkModel(path)).toThrow(reason);
});

test("format 1 is checked as far as it can be, and an n-gram model that leads in circles is refused", async () => {
  const path = formatOne();
  expect(checkModel(path)).toEqual({ format: 1, checksums: false });
  const sameCells = "CAST(replace(hex(zeroblob(length(data) / 4)), '00', x'04040404') AS BLOB)";
  await expectRefusal(
    path,
    `UPDATE arrays SET data = ${sameCells} WHERE component = 'language-model'`,
    "does not end",
  );
  new Database(path).exec("UPDATE phrases SET pairs = substr(pairs, 1, 9) WHERE source = 'ist'").close();
  expect(() => checkModel(path)).toThrow("a row of phrases is cut short");
});
