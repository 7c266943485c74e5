import { scratchFolder } from "test-files";
import { afterAll, beforeAll, expect, test } from "vitest";
import { sampleModel, serve, type TestServer } from "../server.fixture.js";

const file = scratchFolder();
let server: TestServer;
beforeAll(async () => {
  server = await serve([await sampleModel(file("de-en.db"))]);
});
afterAll(() => server.close());

function send(route, name, content, fields = {}) {
  const body = new FormData();
  body.set("file", new File([content], name));
  for (const [field, value] of Object.entries({ isText: "false", ...fields })) body.set(field, value);
  return server.call(`/api/editor/${route}`, { method: "POST", body });
}

test("a row is learnt whole and under its key, where /api/corrections would cut it into lines", async () => {
  const pairs = ["menu", "state"].map((context) => ({
    source: "Datei\nöffnen",
    target: `Open ${context}`,
    context,
  }));
  expect((await server.post("/api/editor/learn", { pairs })).body).toMatchObject(pairs);
  const messages = pairs.map(({ source, context }) => ({ text: source, context }));
  const drafts = (await server.post("/api/editor/drafts", { messages })).body;
  expect(drafts.map(({ translation }) => translation)).toEqual(["Open menu", "Open state"]);
});

test.each([
  ["rows", "a.json", '{"a": ', {}, 400, /a\.json, line 1/],
  ["rows", "a.md", "x".repeat(3e6), {}, 413, /limit for its format is \d+ bytes/],
  ["save", "a.md", "Ja", { rows: "[" }, 400, /list of rows/],
  ["save", "a.md", "Ja", { rows: '[{"part": 0}]' }, 400, /list of rows/],
  [
    "save",
    "a.md",
    "Ja",
    { rows: '[{"part": 7, "start": 0, "end": 2, "source": "Ja"}]' },
    400,
    /does not belong/,
  ],
])("%s refuses a bad %s", async (route, name, content, fields, status, error) => {
  expect(await send(route, name, content, fields)).toEqual({
    status,
    body: { error: expect.stringMatching(error) },
  });
});
