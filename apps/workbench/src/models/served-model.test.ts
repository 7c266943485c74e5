import { copyFileSync, renameSync } from "node:fs";
import { Database } from "@phrasemill/runtime";
import { scratchFolder } from "test-files";
import { train } from "test-product";
import { cheaply } from "test-training";
import { beforeAll, expect, onTestFinished, test } from "vitest";
import { copyOf, serve } from "../server.fixture.js";

const file = scratchFolder();
const patiently = { timeout: 60_000 };

/** A model that translates "Hund" as `word`. */
async function tinyModel(model, word, options = {}) {
  const corpus = file("pairs.txt", `Hund ||| ${word}\nKatze ||| cat\n`);
  await train({
    ...cheaply,
    tokenized: true,
    corpus,
    model,
    sourceLang: "de",
    targetLang: "en",
    force: true,
    ...options,
  });
}

async function served(name, options = {}) {
  const path = copyOf(file("dog.db"), file(name));
  const warnings = [];
  const server = await serve([path], { onWarning: (message) => warnings.push(message), ...options });
  onTestFinished(() => server.close());
  const post = async (route, fields) =>
    (await server.post(route, { source: "de", target: "en", ...fields })).body;
  const translate = async (q) => (await post("/translate", { q })).translatedText;
  const health = async () => (await server.call("/health")).body;
  return { path, warnings, post, translate, health };
}

beforeAll(async () => {
  await tinyModel(file("dog.db"), "dog");
  await tinyModel(file("hound.db"), "hound");
  await tinyModel(file("chien.db"), "chien", { targetLang: "fr" });
});

test("a model that is trained again is served, with the corrections from before and after", async () => {
  const { path, post, translate, warnings } = await served("again.db");
  await post("/suggest", { q: "Igel", s: "hedgehog" });
  await tinyModel(path, "hound");
  expect(await post("/suggest", { q: "Dachs", s: "badger" })).toEqual({ success: true });
  expect(await translate(["Hund", "Igel", "Dachs"])).toEqual(["hound", "hedgehog", "badger"]);
  expect(warnings).toEqual([expect.stringMatching(/the new model is now in use/)]);
});

test("health is stale while the file cannot be used, and a model that is copied over it is loaded", async () => {
  const { path, translate, health, warnings } = await served("swapped.db");
  renameSync(copyOf(file("chien.db"), file("next.db")), path);
  await expect.poll(health, patiently).toMatchObject({ status: "stale" });
  expect([await translate("Hund"), warnings]).toEqual(["dog", [expect.stringMatching(/de-fr, not de-en/)]]);
  for (const word of ["hound", "dog"]) {
    copyFileSync(file(`${word}.db`), path);
    await expect.poll(() => translate("Hund"), patiently).toBe(word);
  }
  expect(await health()).toMatchObject({ status: "ok" });
});

test("while an outside reader holds a correction up, other requests are answered", async () => {
  const { path, post, translate, health } = await served("read.db");
  const reader = new Database(path, { readonly: true });
  onTestFinished(() => void reader.close());
  reader.exec("BEGIN; SELECT count(*) FROM words");
  const suggestion = post("/suggest", { q: "Igel", s: "hedgehog" });
  await expect.poll(health, patiently).toMatchObject({ queue: 1 });
  for (let turn = 0; turn < 5; turn++) expect(await translate(["Hund", "Igel"])).toEqual(["dog", "Igel"]);
  reader.exec("COMMIT");
  expect([await suggestion, await translate("Igel")]).toEqual([{ success: true }, "hedgehog"]);
});

test("on one thread, sentences pass a very long line, and lines of both kinds keep their order", async () => {
  const { translate, health } = await served("long.db", { limits: { characters: 200_000, queue: 9 } });
  const long = translate(`Katze\n${"Hund ".repeat(30_000)}Hund\nKatze`);
  await expect.poll(health, { ...patiently, interval: 1 }).toMatchObject({ queue: 1 });
  for (let turn = 0; turn < 2; turn++) expect(await Promise.race([long, translate("Hund")])).toBe("dog");
  expect(await long).toBe(`cat\n${"dog ".repeat(30_000)}dog\ncat`);
});
