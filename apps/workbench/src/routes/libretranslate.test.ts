import { Translator } from "@phrasemill/pipeline";
import { translate as clientTranslate } from "libretranslate";
import { scratchFolder } from "test-files";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { copyOf, sampleModel, serve, type TestServer } from "../server.fixture.js";

const file = scratchFolder();
const pair = { source: "de", target: "en" };
const [dog, cold] = ["Der Hund schläft im Garten.", "Meine Hände sind sehr kalt."];
let server: TestServer;
let english: string[];

beforeAll(async () => {
  await sampleModel(file("one.db"));
  await sampleModel(file("two.db"), "en");
  const translator = await Translator.open(file("one.db"), { threads: 1 });
  english = await translator.translate([dog, cold]);
  await translator.close();
  server = await serve([file("one.db"), file("two.db")]);
});
afterAll(() => server.close());

const translated = async (fields) => (await server.post("/translate", { ...pair, ...fields })).body;

describe("the npm package libretranslate", () => {
  // Without `apiurl` the package would call a public site.
  test("translates both ways, with and without a source language", async () => {
    const apiurl = server.url;
    expect(apiurl).toMatch(/^http:\/\/127\.0\.0\.1:/);
    expect(await clientTranslate({ apiurl, query: dog, ...pair })).toBe(english[0]);
    expect(await clientTranslate({ apiurl, query: "The dog", target: "de" })).toBe("Der Hund");
    expect(await clientTranslate({ apiurl, query: `<p>${dog}</p>`, target: "en", format: "html" })).toBe(
      `<p>${english[0]}</p>`,
    );
  });

  test("sends its key", async () => {
    const locked = await serve([file("one.db")], { apiKey: "sesame" });
    onTestFinished(locked.close);
    expect(await clientTranslate({ apiurl: locked.url, apiKey: "sesame", query: dog, ...pair })).toBe(
      english[0],
    );
    expect(
      await clientTranslate({ apiurl: locked.url, apiKey: "wrong", query: dog, ...pair }),
    ).toBeUndefined();
  });
});

describe("/translate", () => {
  test("takes JSON, both kinds of form and a query, and ignores what it does not know", async () => {
    const fields = { q: dog, ...pair, api_key: "", format: "", alternatives: "", secret: "x" };
    const multipart = new FormData();
    for (const [name, value] of Object.entries(fields)) multipart.append(name, value);
    const answers = await Promise.all([
      server.post("/translate", { ...fields, format: null }),
      server.call("//translate/", { method: "POST", body: new URLSearchParams(fields) }),
      server.call("/translate", { method: "POST", body: multipart }),
      server.call(`/translate?${new URLSearchParams(fields)}`, { method: "POST" }),
    ]);
    expect(answers).toEqual(Array(4).fill({ status: 200, body: { translatedText: english[0] } }));
  });

  test("answers a list with a list, and keeps lines", async () => {
    expect(await translated({ q: [dog, "", cold] })).toEqual({
      translatedText: [english[0], "", english[1]],
    });
    expect(await translated({ q: [dog] })).toEqual({ translatedText: [english[0]] });
    expect(await translated({ q: ` ${dog}\r\n\n${cold}\n` })).toEqual({
      translatedText: ` ${english[0]}\r\n\n${english[1]}\n`,
    });
    const body = new URLSearchParams([["q", dog], ["q", cold], ...Object.entries(pair)]);
    expect((await server.call("/translate", { method: "POST", body })).body.translatedText).toEqual(english);
  });

  test("gives many clients each their own answer", async () => {
    const answers = await Promise.all(
      Array.from({ length: 40 }, (_, index) => translated({ q: [dog, cold][index % 2] })),
    );
    expect(answers.map((answer) => answer.translatedText)).toEqual(Array(20).fill(english).flat());
  });

  test("detects each text's language, and leaves alone what is in the target language", async () => {
    const detected = (language) => ({ language, confidence: 100 });
    expect(await translated({ q: dog, source: "auto" })).toEqual({
      translatedText: english[0],
      detectedLanguage: detected("de"),
    });
    expect(await translated({ q: [dog, "The weather is good."], source: "auto" })).toEqual({
      translatedText: [english[0], "The weather is good."],
      detectedLanguage: [detected("de"), detected("en")],
    });
    expect(await translated({ q: dog, target: "de" })).toEqual({ translatedText: dog });
    expect(await translated({ q: dog, source: "DE_at", target: "en-US" })).toEqual({
      translatedText: english[0],
    });
  });

  test("gives alternatives that differ from the translation and from each other", async () => {
    const { translatedText, alternatives } = await translated({ q: dog, alternatives: 3 });
    expect(translatedText).toBe(english[0]);
    expect(new Set([translatedText, ...alternatives]).size).toBe(4);
    expect((await translated({ q: [dog, ""], alternatives: "3" })).alternatives).toEqual([alternatives, []]);
    expect((await translated({ q: "123", alternatives: 3 })).alternatives).toEqual([]);
  });

  test("carries HTML's tags with their words", async () => {
    const q =
      '<h1 id=a>Der <a href="?a=1&amp;b" download>Hund</a> ist m&uuml;de</h1><script>Hund</script><p>Brot &amp; Käse <p><b translate="no">Hund</b>';
    expect((await translated({ q, format: "html" })).translatedText).toMatch(
      /^<h1 id=a>The <a href="\?a=1&amp;b" download>dog<\/a> is tired<\/h1><script>Hund<\/script><p>Bread &amp; cheese <p><b translate="no">Hund<\/b>$/,
    );
  });

  test.each([
    [{ q: undefined }, 400, "Invalid request: missing q parameter"],
    [{ target: undefined }, 400, "Invalid request: missing target parameter"],
    [{ q: [{}] }, 400, "Invalid request: q.0 must be string"],
    [{ format: "pdf" }, 400, "Invalid request: format must be text or html"],
    [{ alternatives: "many" }, 400, "Invalid request: alternatives must be integer"],
    [{ source: "fr" }, 400, "fr is not supported"],
    [{ source: "auto", target: "fr" }, 400, "fr is not supported"],
    [{ q: ["a".repeat(3000), "b".repeat(3000)] }, 413, "The text has 6000 characters, and the limit is 5000"],
    [{ q: Array(1001).fill("") }, 413, "The list has 1001 texts, and the limit is 1000"],
    [{ padding: "a".repeat(2 ** 20) }, 413, "The body is larger than the limit of 1048576 bytes"],
  ])("refuses wrong request %#", async (fields, status, error) => {
    expect(await server.post("/translate", { q: dog, ...pair, ...fields })).toEqual({
      status,
      body: { error },
    });
  });

  test.each([
    ["application/json", "{", 400],
    ["application/json", "[]", 400],
    ["multipart/form-data; boundary=x", "nonsense", 400],
    ["text/plain", dog, 415],
  ])("refuses %s that reads %s", async (type, body, status) => {
    const answer = await server.call("/translate", {
      method: "POST",
      headers: { "content-type": type },
      body,
    });
    expect(answer).toEqual({ status, body: { error: expect.any(String) } });
  });

  test("answers 429 while the queue is full", async () => {
    const busy = await serve([file("one.db")], { limits: { characters: 5000, queue: 0 } });
    onTestFinished(busy.close);
    const response = await fetch(`${busy.url}/translate`, {
      method: "POST",
      body: new URLSearchParams({ q: dog, ...pair }),
    });
    expect([response.status, response.headers.get("retry-after")]).toEqual([429, "1"]);
    expect(await response.json()).toEqual({ error: expect.stringMatching(/busy/) });
    expect((await busy.call("/health")).body).toEqual({ status: "ok", queue: 0 });
  });
});

test("/languages, /detect and /frontend/settings describe the models", async () => {
  expect((await server.call("/languages")).body).toEqual([
    { code: "de", name: "German", targets: ["en"] },
    { code: "en", name: "English", targets: ["de"] },
  ]);
  const ranked = async (q) => (await server.post("/detect", { q })).body.map(({ language }) => language);
  expect(await ranked("Where is the station?")).toEqual(["en", "de"]);
  expect(await ranked("Geschwindigkeitsbeschränkung")).toEqual(["de", "en"]);
  expect((await server.call("/frontend/settings")).body).toMatchObject({
    charLimit: 5000,
    keyRequired: false,
    suggestions: true,
    language: { source: { code: "de" }, target: { code: "en" } },
  });
  expect(await server.call("/nothing?q=x")).toEqual({
    status: 404,
    body: { error: "There is no route GET /nothing" },
  });
});

test("/suggest is learnt at once, line by line, by every worker", async () => {
  const learner = await serve([copyOf(file("one.db"), file("learner.db"))], { threads: 2 });
  onTestFinished(learner.close);
  const [q, s] = [`${dog}\n${cold}`, "The hound naps in the yard.\nMy hands are freezing."];
  expect(await learner.post("/suggest", { q, s, ...pair })).toEqual({ status: 200, body: { success: true } });
  const answers = await Promise.all(
    Array.from({ length: 8 }, () => learner.post("/translate", { q, ...pair })),
  );
  expect(answers.map(({ body }) => body.translatedText)).toEqual(Array(8).fill(s));
  for (const wrong of [{ s: "One line." }, { s: " " }, { target: "de" }])
    expect((await learner.post("/suggest", { q, s, ...pair, ...wrong })).status).toBe(400);
});

describe("a tokenised model without language codes", () => {
  beforeAll(() =>
    sampleModel(file("plain.db"), "de", {
      source: file("a.txt", "Hund\nKatze\n"),
      target: file("b.txt", "dog\ncat\n"),
      sourceLang: undefined,
      targetLang: undefined,
      tokenized: true,
    }),
  );

  test("serves any pair that no other model does", async () => {
    const both = await serve([file("plain.db"), file("two.db")]);
    onTestFinished(both.close);
    const ask = async (fields) => (await both.post("/translate", fields)).body.translatedText;
    expect((await both.call("/languages")).body[0]).toMatchObject({ code: "source", targets: ["target"] });
    expect(await ask({ q: "Hund\nHund", ...pair })).toBe("dog\ndog");
    expect(await ask({ q: "<b>Hund</b>", source: "auto", target: "target", format: "html" })).toBe(
      "<b>dog</b>",
    );
    expect(await ask({ q: "dog", source: "en", target: "de" })).toBe("Hund");
  });

  test("takes its codes from its file's name, and may not double another", async () => {
    const named = copyOf(file("plain.db"), file("my-news.de-en.db"));
    await expect(serve([file("one.db"), named])).rejects.toThrow(/both translate de to en/);
  });
});
