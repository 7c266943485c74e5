import { scratchFolder } from "test-files";
import { Translator } from "test-product";
import { afterAll, beforeAll, expect, test } from "vitest";
import { sampleModel, serve, type TestServer } from "../server.fixture.js";

const model = scratchFolder()("model.db");
const q = "Der Hund schläft im Garten.";
let server: TestServer;
let translator: Translator;

beforeAll(async () => {
  server = await serve([await sampleModel(model)]);
  translator = await Translator.open(model, { threads: 2 });
});
afterAll(() => Promise.all([server.close(), translator.close()]));

test("completions are the library's, and follow a correction at once", async () => {
  const { body } = await server.post("/api/complete", { q, prefix: "Our d", count: 3 });
  expect(body.completions[0]).toMatch(/^Our dog .*garden\.$/);
  expect(body).toEqual({ completions: await translator.complete(q, "Our d", { count: 3 }) });

  await translator.learn([{ source: q, target: "Our dachshund naps outside." }]);
  const corrected = ["Our dachshund naps outside."];
  expect((await server.post("/api/complete", { q, prefix: "Our d" })).body.completions).toEqual(corrected);
  expect(await translator.complete(q, "Our d")).toEqual(corrected);
});

test.each([
  [{ model: "fr-en" }, 404, /no model fr-en/],
  [{ q: undefined }, 400, /missing q/],
  [{ count: 11 }, 400, /count must be <= 10/],
  [{ q: "a".repeat(2001) }, 413, /limit is 2000/],
  [{ prefix: "a".repeat(5001) }, 413, /prefix has 5001 characters/],
])("refuses request %#", async (fields, status, error) => {
  const answer = await server.post("/api/complete", { q, prefix: "", ...fields });
  expect(answer).toEqual({ status, body: { error: expect.stringMatching(error) } });
});
