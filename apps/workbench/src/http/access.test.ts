/** Requests are injected: nothing here listens or connects, whatever the host. */
import type { FastifyInstance } from "fastify";
import { scratchFolder } from "test-files";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { buildApp } from "../app.js";
import { limits, sampleModel } from "../server.fixture.js";

const model = scratchFolder()("model.db");
const payload = { q: "Hund", source: "de", target: "en" };
const build = async (options) =>
  (await buildApp({ models: [model], host: "127.0.0.1", threads: 1, limits, ...options })).app;
beforeAll(() => sampleModel(model));

function appWith(options) {
  let app: FastifyInstance;
  beforeAll(async () => {
    app = await build(options);
  });
  afterAll(() => app.close());
  return (headers = {}, request = {}) =>
    app.inject({
      method: "POST",
      url: "/translate",
      payload,
      ...request,
      headers: { host: "localhost:5000", ...headers },
    });
}
const get = (url) => ({ method: "GET", url, payload: undefined });

describe("on loopback", () => {
  const send = appWith({
    allowedHosts: ["MT.example.test"],
    allowedOrigins: ["moz-extension://abc", "https://app.test/"],
  });

  test.each([
    [{ host: "127.0.0.1:5000" }, 200],
    [{ host: "[::1]:5000" }, 200],
    [{ host: "mt.example.test", origin: "https://mt.example.test" }, 200],
    [{ origin: "http://localhost:5000" }, 200],
    [{ host: "other.test:5000" }, 403],
    [{ host: "other.test:5000", origin: "http://other.test:5000" }, 403],
    [{ host: "127.0.0.1.other.test" }, 403],
    [{ host: "other.test@localhost" }, 403],
    [{ host: "192.0.2.1:5000" }, 403],
    [{ origin: "https://other.test" }, 403],
    [{ origin: "http://localhost:8080" }, 403],
    [{ origin: "null" }, 403],
    [{ "sec-fetch-site": "cross-site" }, 403],
  ])("%o gets %i, and no leave to read it elsewhere", async (headers, status) => {
    const response = await send(headers);
    expect(response.statusCode).toBe(status);
    expect(Object.keys(response.json())).toEqual([status === 200 ? "translatedText" : "error"]);
    expect(response.headers["access-control-allow-origin"]).toBeUndefined();
  });

  test("a form on another site teaches nothing, but a link to the page works", async () => {
    const headers = { origin: "https://other.test", "content-type": "application/x-www-form-urlencoded" };
    const response = await send(headers, { url: "/suggest", payload: "q=Hund&s=cat&source=de&target=en" });
    expect(response.json().error).toMatch(/--allow-origin/);
    expect((await send({}, get("/api/corrections"))).json()).toEqual([]);
    expect((await send({ "sec-fetch-site": "cross-site" }, get("/"))).statusCode).toBe(200);
  });

  test.each(["moz-extension://abc", "https://app.test"])(
    "the named origin %s may call and read",
    async (origin) => {
      const preflight = await send(
        { origin, "access-control-request-headers": "content-type" },
        { method: "OPTIONS" },
      );
      expect(preflight.statusCode).toBe(204);
      expect(preflight.headers["access-control-allow-headers"]).toBe("content-type");
      for (const response of [preflight, await send({ origin }), await send({ origin }, { payload: {} })])
        expect(response.headers["access-control-allow-origin"]).toBe(origin);
    },
  );
});

describe("on another host", () => {
  const send = appWith({ host: "0.0.0.0", apiKey: "sesame" });

  test("the key may be in the body, a form, the query or a header", async () => {
    const form = { "content-type": "application/x-www-form-urlencoded" };
    const responses = await Promise.all([
      send({ host: "192.0.2.1:5000" }, { payload: { ...payload, api_key: "sesame" } }),
      send(form, { payload: "q=Hund&source=de&target=en&api_key=sesame" }),
      send({}, { url: "/translate?api_key=sesame" }),
      send({}, get("/api/models?api_key=sesame")),
      send({ authorization: "Bearer sesame" }),
    ]);
    expect(responses.map(({ statusCode }) => statusCode)).toEqual([200, 200, 200, 200, 200]);
  });

  test("a wrong key is refused, and so is a strange name with the right one", async () => {
    for (const api_key of ["sesam", ["sesame"], 1])
      expect((await send({}, { payload: { ...payload, api_key } })).json()).toEqual({
        error: "Invalid API key",
      });
    expect((await send({ host: "other.test", authorization: "Bearer sesame" })).statusCode).toBe(403);
  });

  test("every described route needs the key, but for those that clients call without one", async () => {
    const open = [];
    for (const [path, methods] of Object.entries((await send({}, get("/openapi.json"))).json().paths)) {
      for (const method of Object.keys(methods)) {
        const response = await send({}, { ...get(path.replace("{id}", "1")), method });
        if (response.statusCode !== 403) open.push(path);
        else expect(response.json()).toEqual({ error: "An API key is required" });
      }
    }
    expect(open.sort()).toEqual([
      "/download_file/{id}",
      "/frontend/settings",
      "/health",
      "/languages",
      "/openapi.json",
    ]);
  });
});

test.each([
  [{ host: "0.0.0.0" }, /needs --api-key/],
  [{ host: "::" }, /needs --api-key/],
  [{ host: "127.example.test" }, /needs --api-key/],
  [{ host: "" }, /takes a name or an address/],
  [{ apiKey: "" }, /must not be empty/],
  [{ allowedOrigins: ["*"] }, /takes an origin/],
  [{ allowedHosts: ["https://example.test"] }, /takes a name/],
])("refuses to start with %o", async (options, message) => {
  await expect(build(options)).rejects.toThrow(message);
});
