import { readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { testData } from "test-files";
import {
  checkModel,
  copyModel,
  Learner,
  ModelFile,
  removeSentences,
  sampleLines,
  sampleModels,
  storedPairs,
} from "test-product";
import { expect, test } from "vitest";

const { file, copy, open } = sampleModels();
const lines = sampleLines("test.de").slice(0, 15);

/** Counts the links by their words, with -1 for the partner of a word that has none. */
function linkCounts({ source, target, links }) {
  const counts = {};
  const count = (from, to) => {
    counts[`${from} ${to}`] = (counts[`${from} ${to}`] ?? 0) + 1;
  };
  for (let pair = 0; pair + 1 < links.offsets.length; pair++) {
    const [froms, tos, own] = [source, target, links].map(({ tokens, offsets }) => [
      ...tokens.subarray(offsets[pair], offsets[pair + 1]),
    ]);
    for (const link of own) count(froms[link >>> 16], tos[link & 0xffff]);
    for (const [at, word] of froms.entries()) if (!own.some((link) => link >>> 16 === at)) count(word, -1);
    for (const [at, word] of tos.entries()) if (!own.some((link) => (link & 0xffff) === at)) count(-1, word);
  }
  return counts;
}

test("without its sentences, a model translates as with no memory, and still learns words", async () => {
  const [model, stripped] = [copy(), file("stripped.db")];
  const expected = await (await open(model, { memory: false })).translate(lines);
  new Learner(model).learn([{ source: "Das Geheimrezept", target: "The secret recipe" }]);
  ModelFile.change(model, (changed) => {
    const report = JSON.parse(
      changed.database.prepare("SELECT value FROM settings WHERE name = 'report'").pluck().get(),
    );
    changed.putSetting("report", { ...report, corpus: { ...report.corpus, faults: ["Geheimzitat"] } });
    changed.putComponent("of a later release", {
      text: "Geheimtext",
      bytes: new TextEncoder().encode("Geheimbytes"),
    });
  });
  await copyModel(model, stripped);
  expect(new Set(readFileSync(stripped, "latin1").match(/Geheim[a-z]+/g)).size).toBe(4);

  await removeSentences(stripped);
  checkModel(stripped);
  expect(readFileSync(stripped, "latin1")).not.toMatch(/Geheim|memory-texts|memory-index/);
  const [before, after] = [model, stripped].map((path) => ModelFile.read(path, storedPairs));
  const lengths = ({ offsets }) => new Set(Array.from(offsets.subarray(1), (end, at) => end - offsets[at]));
  expect([lengths(after.source), lengths(after.target)]).toEqual([new Set([0, 1]), new Set([0, 1])]);
  expect(after.source.tokens).toEqual(after.source.tokens.toSorted());
  expect(linkCounts(after)).toEqual(linkCounts(before));

  const translator = await open(stripped);
  expect(await translator.translate(lines)).toEqual(expected);
  await translator.learn([{ source: "Das Frettchen schläft.", target: "The ferret sleeps." }]);
  expect(await translator.translate("Ein Frettchen läuft.")).toContain("ferret");
});

test.each(["format-1-fast", "format-2-views", "format-2-imported"])(
  "%s loses its sentences too",
  async (name) => {
    const model = file(`${name}.db`, gunzipSync(readFileSync(testData(`models/${name}.db.gz`))));
    await removeSentences(model);
    const pairs = ModelFile.read(model, storedPairs);
    expect(pairs?.source.tokens.length ?? 0).toBeLessThan(pairs?.source.offsets.length ?? 1);
    expect(await (await open(model)).translate("der Hund")).toMatch(/dog|Hund/);
    expect(new Learner(model).list()).toEqual([]);
  },
);
