// Every route of each release still takes the fields that it took, and answers with those that it gave.
import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { scratchFolder } from "test-files";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { cliPath, fieldTypes, releasedModel, releasedRecord } from "./published.fixture.js";

const file = scratchFolder();
const expectReleasedRequests = releasedRecord("server-requests");
const expectReleasedAnswer = releasedRecord("server-answers");

const KEY = "test-key";
const AUTHORIZED = { authorization: `Bearer ${KEY}` };

/** Serves a stored model, or none, while this file's tests run. The result gives the address of a path. */
function serve(name?: string) {
  let server: ChildProcess | undefined;
  let address: string | undefined;
  beforeAll(async () => {
    const model = name ? ["--model", file(`${name}.db`, releasedModel(name))] : [];
    server = spawn(process.execPath, [cliPath, "serve", ...model, "--port", "0", "--threads", "1"], {
      env: { ...process.env, PHRASEMILL_API_KEY: KEY },
      stdio: ["ignore", "pipe", "ignore"],
    });
    for await (const line of createInterface(server.stdout)) {
      address = /http:\S+/.exec(line)?.[0];
      if (address !== undefined) return;
    }
    throw new Error("The server ended without printing its address");
  });
  afterAll(async () => {
    if (server?.kill()) await once(server, "exit");
  });
  return (path: string) => address + path;
}

/** A response's status and type, with the fields of any JSON in it. */
async function shapeOf(response: Response) {
  const [type] = response.headers.get("content-type").split(";");
  const text = await response.text();
  const documents = type.includes("json") ? text.trimEnd().split("\n") : [];
  return { status: response.status, type, ...fieldTypes(documents.map((document) => JSON.parse(document))) };
}

/** Makes a test of each call. The prefix keeps apart the entries of different servers. */
function testAnswers(url, prefix, calls) {
  test.each(
    calls.map(([route, body]) => [prefix + (body ? `${route} ${JSON.stringify(body)}` : route), route, body]),
  )("%s answers with the fields that it had", async (call, route, body) => {
    const [method, path] = route.split(" ");
    const response = await fetch(url(path), {
      method,
      headers: { ...AUTHORIZED, ...(body && { "content-type": "application/json" }) },
      body: JSON.stringify(body),
    });
    expectReleasedAnswer(call, await shapeOf(response));
  });
}

const url = serve("format-1");

/** Each type and each choice that a schema allows, by path. A request may come to allow more. */
function allowed(schema, path) {
  return [
    ...[schema.type ?? []].flat().map((type) => `${path}: ${type}`),
    ...(schema.enum ?? []).map((choice) => `${path} = ${choice}`),
    ...(schema.anyOf ?? schema.oneOf ?? []).flatMap((option) => allowed(option, path)),
    ...(schema.items ? allowed(schema.items, `${path}[]`) : []),
    ...Object.entries(schema.properties ?? {}).flatMap(([name, field]) => allowed(field, `${path}.${name}`)),
  ];
}

test("/openapi.json has every route, with the request fields that it had", async () => {
  const { paths } = await (await fetch(url("/openapi.json"))).json();
  const routes = {};
  for (const [path, methods] of Object.entries(paths)) {
    for (const [method, { parameters = [], requestBody }] of Object.entries(methods)) {
      const accepted = [
        ...parameters.flatMap((field) => allowed(field.schema, `${field.in}.${field.name}`)),
        ...Object.entries(requestBody?.content ?? {}).flatMap(([type, { schema }]) => [
          type,
          ...allowed(schema, "body"),
        ]),
      ];
      routes[`${method.toUpperCase()} ${path}`] = Object.fromEntries(accepted.map((item) => [item, true]));
    }
  }
  expectReleasedRequests("routes", routes);
});

// The schemas also have the fields that only some sentences get, such as the omitted words.
test("/openapi.json has every answer, with the fields that it had", async () => {
  const { paths } = await (await fetch(url("/openapi.json"))).json();
  const routes = {};
  for (const [path, methods] of Object.entries(paths)) {
    for (const [method, { responses }] of Object.entries(methods)) {
      const given = Object.values(responses[200]?.content ?? {}).flatMap(({ schema }) =>
        allowed(schema, "$"),
      );
      routes[`${method.toUpperCase()} ${path}`] = Object.fromEntries(given.map((item) => [item, true]));
    }
  }
  expectReleasedAnswer("schemas", routes);
});

const LANGUAGES = { source: "de", target: "en" };

// Each route is called once with its required fields alone, so that none can be added to them.
testAnswers(url, "", [
  ["GET /"],
  ["GET /health"],
  ["GET /languages"],
  ["GET /frontend/settings"],
  ["POST /translate", { q: "Der Saft", ...LANGUAGES }],
  [
    "POST /translate",
    { q: "<b>Der Saft</b>", source: "auto", target: "en", format: "html", alternatives: 2 },
  ],
  ["POST /translate", { q: ["Der Saft", "Die Ferien"], source: "auto", target: "en", alternatives: 2 }],
  ["POST /translate", LANGUAGES],
  ["POST /detect", { q: "Der Saft" }],
  ["POST /suggest", { q: "Der Dachs", s: "The badger", ...LANGUAGES }],
  ["GET /api/models"],
  ["POST /api/explain", { q: "Der Saft" }],
  [
    "POST /api/explain",
    { model: "de-en", q: "Saft", nbest: 2, force: [{ sourceSpan: [0, 1], target: "tea" }] },
  ],
  ["GET /api/phrases?q=die"],
  ["GET /api/examples?source=Wochen&target=weeks"],
  ["GET /api/examples?source=Frettchen&target=ferret&limit=1&model=de-en"],
  ["GET /api/corrections"],
  ["POST /api/corrections", { source: "Der Igel", target: "The hedgehog" }],
  ["GET /api/corrections/export"],
  ["GET /api/corrections/export?format=jsonl"],
  ["DELETE /api/corrections/1"],
  ["DELETE /api/corrections/99"],
]);

test("fields and the key may come in either kind of form, or in the query", async () => {
  const fields = new URLSearchParams({ q: "Die Ferien dauern sechs Wochen.", ...LANGUAGES, api_key: KEY });
  const multipart = new FormData();
  for (const [name, value] of fields) multipart.set(name, value);
  const post = (query, body) => fetch(url(`/translate${query}`), { method: "POST", body });
  for (const response of [await post("", fields), await post("", multipart), await post(`?${fields}`)])
    expect(await response.json()).toMatchObject({ translatedText: "The holidays last six weeks." });
  fields.delete("api_key");
  expect((await post("", fields)).status).toBe(403);
});

describe("with a model that has a memory and views", () => {
  const url = serve("format-2-views");
  const [exact, fuzzy, unmatched] = [
    "Der Saft ist für die Kinder.",
    "Der Saft ist für meine Tante.",
    "Die Lehrerin ist sehr alt.",
  ];

  testAnswers(url, "format-2-views: ", [
    ["POST /translate", { q: fuzzy, ...LANGUAGES, assess: true }],
    ["POST /translate", { q: [exact, unmatched, ""], ...LANGUAGES, assess: true }],
    ["POST /detect", { q: [exact, fuzzy] }],
    ["GET /api/models"],
    ["POST /api/explain", { q: fuzzy }],
    ["GET /api/phrases?q=die"],
    ["GET /api/examples?source=Wochen&target=weeks"],
  ]);

  test.each([
    [{}, '"The juice is for my aunt."'],
    [{ min_confidence: "100" }, '"The juice is for the children."'],
  ])("a file sent with %j is translated, and can be fetched without the key", async (fields, translated) => {
    const body = new FormData();
    body.set("file", new Blob([JSON.stringify({ exact, fuzzy })]), "de.json");
    for (const [name, value] of Object.entries({ ...LANGUAGES, ...fields })) body.set(name, value);
    const response = await fetch(url("/translate_file"), { method: "POST", headers: AUTHORIZED, body });
    const { translatedFileUrl, report } = await response.clone().json();
    expectReleasedAnswer("format-2-views: POST /translate_file", await shapeOf(response));
    expect(report.leftOut.entries).toBe("min_confidence" in fields ? 1 : 0);

    const download = await fetch(url(new URL(translatedFileUrl).pathname));
    expect(download.url).toBe(translatedFileUrl);
    expect(download.headers.get("content-disposition")).toMatch(/^attachment/);
    expect(await download.text()).toContain(translated);
  });
});

describe("with no model", () => {
  const pairs = [
    { source: "das Haus", target: "the house" },
    { source: "das Buch", target: "the book" },
    { source: "ein Buch", target: "a book" },
  ];
  const links = (text) => text.split(" ").map((link) => link.split("-").map(Number));
  const linked = pairs.map((pair) => ({ ...pair, links: links("0-0 1-1") }));

  testAnswers(serve(), "no model: ", [
    ["GET /"],
    ["GET /api/corrections"],
    ["POST /api/trace/alignment", { pairs }],
    ["POST /api/trace/alignment", { pairs, iterations: 2, noNull: true, hardEm: true }],
    [
      "POST /api/trace/extraction",
      { source: "hat es ja gesehen", target: "has seen it", links: links("0-0 1-2 3-1") },
    ],
    ["POST /api/trace/search", { pairs: linked, sentence: "das Buch" }],
    ["POST /api/trace/search", { pairs: linked, sentence: "ein Haus das Buch", beam: 2 }],
    [
      "POST /api/trace/bleu",
      { hypothesis: "the the house is small", references: ["the house is very small"] },
    ],
  ]);
});
