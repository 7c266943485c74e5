// Every route of the release still takes the fields that it took, and answers with those that it gave.
import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { scratchFolder } from "test-files";
import { afterAll, beforeAll, expect, test } from "vitest";
import { cliPath, fieldTypes, releasedModel, releasedRecord } from "./published.fixture.js";

const file = scratchFolder();
const expectReleasedRequests = releasedRecord("server-requests");
const expectReleasedAnswer = releasedRecord("server-answers");

const KEY = "test-key";
let server: ChildProcess;
let address: string | undefined;

beforeAll(async () => {
  const model = file("old.db", releasedModel("format-1"));
  server = spawn(process.execPath, [cliPath, "serve", "--model", model, "--port", "0", "--threads", "1"], {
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
  if (server.kill()) await once(server, "exit");
});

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
  const { paths } = await (await fetch(`${address}/openapi.json`)).json();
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

const LANGUAGES = { source: "de", target: "en" };

// Each route is called once with its required fields alone, so that none can be added to them.
test.each(
  [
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
  ].map(([route, body]) => [body ? `${route} ${JSON.stringify(body)}` : route, route, body]),
)("%s answers with the fields that it had", async (call, route, body) => {
  const [method, path] = route.split(" ");
  const response = await fetch(address + path, {
    method,
    headers: { authorization: `Bearer ${KEY}`, ...(body && { "content-type": "application/json" }) },
    body: JSON.stringify(body),
  });
  const [type] = response.headers.get("content-type").split(";");
  const text = await response.text();
  const documents = type.includes("json") ? text.trimEnd().split("\n") : [];
  const fields = fieldTypes(documents.map((document) => JSON.parse(document)));
  expectReleasedAnswer(call, { status: response.status, type, ...fields });
});

test("fields and the key may come in either kind of form, or in the query", async () => {
  const fields = new URLSearchParams({ q: "Die Ferien dauern sechs Wochen.", ...LANGUAGES, api_key: KEY });
  const multipart = new FormData();
  for (const [name, value] of fields) multipart.set(name, value);
  const post = (query, body) => fetch(`${address}/translate${query}`, { method: "POST", body });
  for (const response of [await post("", fields), await post("", multipart), await post(`?${fields}`)])
    expect(await response.json()).toMatchObject({ translatedText: "The holidays last six weeks." });
  fields.delete("api_key");
  expect((await post("", fields)).status).toBe(403);
});
