import { scratchFolder } from "test-files";
import { afterAll, beforeAll, expect, test } from "vitest";
import { sampleModel, serve } from "../server.fixture.js";
import { fit } from "./languages.js";

test.each([
  ["pb", ["pt-PT", "pt", "pt_BR"], "pt_BR"],
  ["pb", ["pt-PT", "pt"], "pt"],
  ["pt-BR", ["pt", "pb"], "pb"],
  ["zt", ["zh", "zh-CN", "zh-TW"], "zh-TW"],
  ["zh-Hans", ["zh-TW", "zh-CN"], "zh-CN"],
  ["zh", ["zh-TW", "zh-Hans"], "zh-Hans"],
  ["de_DE", ["en", "de"], "de"],
  ["pb", ["pt-PT"], undefined],
  ["zt", ["zh-CN"], undefined],
  ["zh-Hans", ["zh-TW", "zh_TW", "zh-Hant", "zh_HK", "zh-MO", "zh_Hant_CN", "zho_Hant", "zt"], undefined],
  ["zh-Hant", ["zh"], undefined],
  ["zh-TW", ["zh"], undefined],
  ["zh", ["zh-TW"], "zh-TW"],
  ["sr-Latn", ["sr", "sr-Cyrl"], undefined],
  ["sr-Cyrl", ["sr-Latn", "sr@latin"], undefined],
  ["sr-Cyrl", ["sr-Latn", "sr"], "sr"],
])("%s among %j is served by %s", (asked, codes, expected) => {
  const fits = codes.map((code) => fit({ code, name: code }, asked));
  expect(codes[fits.indexOf(Math.max(1, ...fits))]).toBe(expected);
});

test.each([
  ["zh_TW", "zh-Hans", false],
  ["zh_TW", "zh-CN", false],
  ["zh", "zt", false],
  ["pt_PT", "pb", false],
  ["zh_TW", "zh", true],
  ["zh_TW", "yue", true],
])("a model whose code %s was only guessed serves %s: %s", (code, asked, expected) => {
  expect(fit({ code, name: code, servesAllBut: "en" }, asked) > 0).toBe(expected);
});

const file = scratchFolder();
let server: Awaited<ReturnType<typeof serve>>;
beforeAll(async () => {
  server = await serve([
    await sampleModel(file("m.db"), "de", { sourceLang: undefined, targetLang: undefined }),
  ]);
});
afterAll(() => server.close());

test("a model with languages from file names lists them, and still answers to other codes", async () => {
  expect((await server.call("/languages")).body).toEqual([
    { code: "de", name: "German", targets: ["en"] },
    { code: "en", name: "English", targets: [] },
  ]);
  const translate = (source, target) => server.post("/translate", { q: "Der Hund", source, target });
  for (const codes of ["de_DE EN", "source target", "gsw sco", "AUTO en", "auto target"])
    expect((await translate(...codes.split(" "))).body.translatedText).toBe("The dog");
  expect((await translate("en", "de")).status).toBe(400);
  expect((await server.call("/api/corrections?model=source-target")).status).toBe(200);
});

test("/detect ranks the languages of a list", async () => {
  const { body } = await server.post("/detect", { q: ["Der Hund", "ist nicht hier"] });
  expect(body.map(({ language }) => language)).toEqual(["de", "en"]);
});
