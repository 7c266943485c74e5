import { gzipSync } from "node:zlib";
import { scratchFolder } from "test-files";
import { afterAll, beforeAll, expect, test } from "vitest";
import { sampleModel, serve, type TestServer } from "../server.fixture.js";

const file = scratchFolder();
let server: TestServer;

beforeAll(async () => {
  server = await serve([await sampleModel(file("de-en.db"))], { apiKey: "secret" });
});
afterAll(() => server.close());

function upload(name, content, fields = {}, headers = {}) {
  const body = new FormData();
  body.set("file", new File([content], name));
  for (const [key, value] of Object.entries({ source: "de", target: "en", api_key: "secret", ...fields }))
    body.set(key, value);
  return server.call("/translate_file", { method: "POST", body, headers });
}

async function translated(name, content, fields) {
  const { body } = await upload(name, content, fields);
  return Buffer.from(await (await fetch(body.translatedFileUrl)).arrayBuffer());
}

test("a file is translated, and can be fetched without the key, but only as a download", async () => {
  const { body } = await upload("über.md", "# Der Hund\n\n    Der Hund\n");
  expect(body).toEqual({
    translatedFileUrl: expect.stringMatching(`^${server.url}/download_file/[0-9a-f-]{36}.md$`),
    fileName: "über.en.md",
    warnings: [],
  });
  const response = await fetch(body.translatedFileUrl);
  expect(await response.text()).toBe("# The dog\n\n    Der Hund\n");
  expect(response.headers.get("content-type")).toBe("application/octet-stream");
  expect(response.headers.get("content-disposition")).toBe(
    `attachment; filename="_ber.en.md"; filename*=UTF-8''%C3%BCber.en.md`,
  );
  expect((await server.call("/download_file/other.md")).status).toBe(404);
});

test("a file keeps its encoding, and its language can be detected", async () => {
  const page = (language, text) =>
    Buffer.from(`<html lang=${language}><meta charset=iso-8859-1><!-- \x93ä\x94 --><p>${text}`, "latin1");
  expect(await translated("a.html", page("de", "Der Hund schläft im Garten."), { source: "auto" })).toEqual(
    page(
      "en",
      (
        await server.post("/translate", {
          q: "Der Hund schläft im Garten.",
          source: "de",
          target: "en",
          api_key: "secret",
        })
      ).body.translatedText,
    ),
  );
});

test("the settings list the formats", async () => {
  expect((await server.call("/frontend/settings")).body).toMatchObject({
    filesTranslation: true,
    supportedFilesFormat: expect.arrayContaining([".txt", ".po", ".md", ".html", ".srt", ".vtt", ".docx"]),
  });
});

test.each([
  [403, "Invalid API key", () => upload("a.txt", "Hund", { api_key: "wrong" })],
  [403, "origin", () => upload("a.txt", "Hund", {}, { origin: "https://example.org" })],
  [400, "fr is not supported", () => upload("a.txt", "Hund", { target: "fr" })],
  [400, "file must be an upload", () => upload("a.txt", "", { file: "Hund" })],
  [400, "a.docx: the zip archive is cut short", () => upload("a.docx", "PK\x03\x04")],
  [400, "unpack it first", () => upload("a.txt.gz", gzipSync("Hund"))],
  [413, "limit for its format", () => upload("a.txt", "Hund\n".repeat(5e5))],
  [413, "paragraph longer", () => upload("a.txt", "Hund ".repeat(2000))],
])("refuses with %i: %s", async (status, reason, send) => {
  expect(await send()).toEqual({ status, body: { error: expect.stringContaining(reason) } });
});
