import { readPairs } from "@phrasemill/corpus";
import { findExamples } from "@phrasemill/engine";
import { TextCodec } from "@phrasemill/text";
import { scratchFolder } from "test-files";
import { lookUpPhrase, modelInfo, Translator, withItsEngine } from "test-product";
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from "vitest";
import { sampleModel, serve, type TestServer } from "../server.fixture.js";

const file = scratchFolder();
const model = file("model.db");
const q = "Der Hund schläft im Garten.";
let server: TestServer;
let translator: Translator;

beforeAll(async () => {
  server = await serve([await sampleModel(model)]);
  translator = await Translator.open(model, { threads: 1 });
});
afterAll(() => Promise.all([server.close(), translator.close()]));

// An answer has only the fields that its schema names, so equality also shows that the description is whole.
test("explanations, phrases and examples are all that the library gives", async () => {
  const force = [{ sourceSpan: [1, 2], target: "cat" }];
  const explained = await server.post("/api/explain", { q, nbest: 3, force });
  expect(explained.body[0].translation).toMatch(/cat/);
  const asJson = (value) => JSON.parse(JSON.stringify(value));
  expect(explained.body).toEqual(asJson(await translator.explain(q, { nbest: 3, force })));

  const { options, completions } = (await server.call("/api/phrases?model=de-en&q=Hund")).body;
  expect(options).toEqual(lookUpPhrase(model, "Hund"));
  expect(completions).toContain("Hund hat");
  expect((await server.call("/api/phrases?q=gart")).body.completions).toContain("Garten");

  const examples = (await server.call("/api/examples?source=Hund&target=dog&limit=2")).body;
  expect(examples).toHaveLength(2);
  expect(examples).toEqual(withItsEngine(translator, ({ tables }) => findExamples(tables, "Hund", "dog", 2)));
});

test("a model's summary has its report, and no path", async () => {
  const { body } = await server.call("/api/models");
  const { report, weights } = modelInfo(model);
  expect(body).toMatchObject([{ id: "de-en", file: "model.db", report, weights }]);
  expect(JSON.stringify(body)).not.toContain(file("."));
});

test.each([
  [{ model: "fr-en" }, 404, /no model fr-en; there is de-en/],
  [{ nbest: 101 }, 400, /nbest must be <= 100/],
  [{ force: [{ sourceSpan: [5, 90], target: "x" }] }, 400, /lies past/],
  [{ force: [{ target: "x" }] }, 400, /force.0 must have required property 'sourceSpan'/],
  [{ q: "a ".repeat(1001) }, 413, /limit is 2000/],
])("/api/explain refuses wrong request %#", async (fields, status, error) => {
  expect(await server.post("/api/explain", { q, ...fields })).toEqual({
    status,
    body: { error: expect.stringMatching(error) },
  });
});

test("a correction is listed, exported in files that can be read back, and removed", async () => {
  const pair = { source: 'Der "Hund" & <ich>', target: 'The "hound" & <me>' };
  const [saved] = (await server.post("/api/corrections", pair)).body;
  expect((await server.call("/api/corrections")).body).toEqual([
    { ...pair, id: saved.id, time: expect.any(String) },
  ]);
  for (const format of ["tmx", "jsonl"]) {
    const exported = await (await fetch(`${server.url}/api/corrections/export?format=${format}`)).text();
    const read = [];
    for await (const pairs of readPairs({ corpus: file(`export.${format}`, exported) })) read.push(...pairs);
    expect(read).toMatchObject([pair]);
  }
  const remove = () => server.call(`/api/corrections/${saved.id}`, { method: "DELETE" });
  expect([(await remove()).status, (await remove()).status]).toEqual([200, 404]);
  expect((await server.call("/api/corrections")).body).toEqual([]);
});

test("the OpenAPI description has every route of the API", async () => {
  const { openapi, paths } = (await server.call("/openapi.json")).body;
  expect(openapi).toBe("3.1.0");
  const routes = Object.entries(paths).flatMap(([path, methods]) =>
    Object.keys(methods).map((method) => `${method} ${path}`),
  );
  expect(routes.sort()).toEqual([
    "delete /api/corrections/{id}",
    ...["/api/corrections", "/api/corrections/export", "/api/examples", "/api/models", "/api/phrases"].map(
      (path) => `get ${path}`,
    ),
    "get /api/sentences",
    "get /download_file/{id}",
    ...["/frontend/settings", "/health", "/languages", "/openapi.json"].map((path) => `get ${path}`),
    "post /api/complete",
    "post /api/corrections",
    "post /api/explain",
    ...["alignment", "bleu", "extraction", "search"].map((step) => `post /api/trace/${step}`),
    ...["/detect", "/suggest", "/translate", "/translate_file"].map((path) => `post ${path}`),
  ]);
  expect(paths["/translate"].post.requestBody.content["multipart/form-data"].schema.required).toEqual([
    "q",
    "source",
    "target",
  ]);
});

test("with one thread, decoding still happens in a worker", async () => {
  const prepare = vi.spyOn(TextCodec.prototype, "prepare").mockImplementation(() => {
    throw new Error("translated on this thread");
  });
  onTestFinished(() => prepare.mockRestore());
  await expect(translator.translate(q)).rejects.toThrow(/on this thread/);
  expect((await server.post("/translate", { q, source: "de", target: "en" })).status).toBe(200);
});
