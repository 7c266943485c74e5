import { readFileSync } from "node:fs";
import { scratchFolder, testData } from "test-files";
import { afterAll, beforeAll, expect, test } from "vitest";
import { sampleModel, serve, type TestServer } from "../server.fixture.js";

const file = scratchFolder();
const [known, approved] = ["de", "en"].map(
  (side) => readFileSync(testData(`sample/train.${side}`), "utf8").split("\n")[1],
);
const near = known.replace(/^\S+/, "Heute");
const strange = "Xq9z Zebras galoppieren";
let server: TestServer;

beforeAll(async () => {
  server = await serve([await sampleModel(file("de-en.db"))]);
});
afterAll(() => server.close());

const translated = async (fields) =>
  (await server.post("/translate", { source: "de", target: "en", ...fields })).body;
const explained = async (q) => (await server.post("/api/explain", { q })).body[0];

test("the description names every field of an explanation and its match", async () => {
  const { paths } = (await server.call("/openapi.json")).body;
  const { properties } = paths["/api/explain"].post.responses[200].content["application/json"].schema.items;
  const explanation = await explained(near);
  const names = (object) => Object.keys(object).sort();
  expect(names(properties)).toEqual(names(explanation));
  expect(names(properties.match.properties)).toEqual(names(explanation.match));
});

test("/translate assesses only on request, and then as /api/explain does", async () => {
  expect(await translated({ q: known })).toEqual({ translatedText: approved });
  const q = [strange, known, near];
  const all = await Promise.all(q.map(explained));
  expect(all.map(({ match }) => match?.kind)).toEqual([undefined, "exact", "fuzzy"]);
  const expected = {
    translatedText: all.map(({ translation }) => translation),
    confidence: all.map(({ confidence }) => confidence),
    omittedWords: all.map(({ omitted, sourceWords }) => omitted.map((position) => sourceWords[position])),
    guessedWords: all.map(({ guessed, sourceWords }) => guessed.map((position) => sourceWords[position])),
    builtWords: all.map(({ built }) => built.map(({ word }) => word)),
    match: all.map(({ match }) => match ?? null),
  };
  expect(await translated({ q, assess: true })).toEqual(expected);
  expect(await translated({ q, assess: true, alternatives: 1 })).toMatchObject(expected);
  expect(await translated({ q: near, assess: true })).toMatchObject({ match: all[2].match });
  expect(await translated({ q: q.join("\n"), assess: true })).toMatchObject({
    confidence: Math.min(...expected.confidence),
    match: null,
  });
  expect(await translated({ q: " ", assess: true })).toMatchObject({ confidence: null, match: null });
});

test("/translate_file shows matches, and leaves weak entries out", async () => {
  const body = new FormData();
  const entry = (source, target = "") => `msgid "${source}"\nmsgstr "${target}"\n\n`;
  body.set("file", new File([entry(known), entry(strange)], "a.po"));
  for (const [name, value] of Object.entries({ source: "de", target: "en", min_confidence: "99" }))
    body.set(name, value);
  const { translatedFileUrl, report } = (await server.call("/translate_file", { method: "POST", body })).body;
  expect(await (await fetch(translatedFileUrl)).text()).toBe(
    `# Phrasemill: 100% match\n${entry(known, approved)}${entry(strange)}`,
  );
  expect(report).toMatchObject({ needsReview: { entries: 0 }, leftOut: { entries: 1, words: 3 } });
});
