import { gzipSync } from "node:zlib";
import { FORMATS, htmlDocument } from "@phrasemill/documents";
import { scratchFolder } from "test-files";
import { afterAll, beforeAll, expect, test, vi } from "vitest";
import { sampleModel, serve, type TestServer } from "../server.fixture.js";

// Spies see only the calls on this thread, which is the server's.
vi.mock("@phrasemill/documents", async (original) => {
  const documents = await original<typeof import("@phrasemill/documents")>();
  return { ...documents, htmlDocument: vi.fn(documents.htmlDocument) };
});

const file = scratchFolder();
let server: TestServer;

beforeAll(async () => {
  server = await serve([await sampleModel(file("de-en.db"))], { apiKey: "secret" });
});
afterAll(() => server.close());

function upload(name, content, fields = {}, headers = {}, signal?) {
  const body = new FormData();
  body.set("file", new File([content], name));
  for (const [key, value] of Object.entries({ source: "de", target: "en", api_key: "secret", ...fields }))
    body.set(key, value);
  return server.call("/translate_file", { method: "POST", body, headers, signal });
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
    report: expect.objectContaining({ needsReview: { entries: 1, words: 2 } }),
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

test("files and long HTML texts are parsed on other threads, with the same result as short ones", async () => {
  const load = vi.spyOn(FORMATS.markdown, "load");
  expect(String(await translated("a.md", "*Der Hund*", { source: "auto" }))).toBe("*The dog*");
  expect(load).not.toHaveBeenCalled();

  const fields = { source: "auto", target: "en", format: "html", alternatives: 2, api_key: "secret" };
  const [html, comment] = ["<p>Der <b>Hund</b> schläft im Garten.</p>", `<!--${"x".repeat(2000)}-->`];
  const long = await server.post("/translate", { ...fields, q: html + comment });
  expect(htmlDocument).not.toHaveBeenCalled();
  const short = await server.post("/translate", { ...fields, q: html });
  expect(htmlDocument).toHaveBeenCalledOnce();
  expect(JSON.stringify(long).replaceAll(comment, "")).toBe(JSON.stringify(short));
});

test("the files of clients that hang up make room for others", async () => {
  const hangUp = new AbortController();
  const text = Array.from({ length: 50_000 }, (_, number) => `Der *Hund* ${number} schläft.\n\n`).join("");
  const uploads = [1, 2, 3, 4].map(() => upload("a.md", text, {}, {}, hangUp.signal).catch(() => "gone"));
  const underWay = async () => (await server.call("/health")).body.queue;
  await expect.poll(underWay, { timeout: 20_000 }).toBe(4);
  expect((await upload("a.txt", "Hund")).status).toBe(429);
  hangUp.abort();
  expect(await Promise.all(uploads)).toEqual(["gone", "gone", "gone", "gone"]);
  await expect.poll(underWay, { timeout: 20_000 }).toBe(0);
  expect(String(await translated("a.txt", "Der Hund", {}))).toBe("The dog");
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
