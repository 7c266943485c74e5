import { expect, test } from "vitest";
import { LanguagePair } from "./language-pair.js";

test.each([
  [["pt_BR", "pt-br"], "pt-BR"],
  [["sr@latin"], "sr-Latn"],
  [["pt_BR", "pt_PT"], "pt"],
  [["de", "de_CH"], "de"],
])("catalogues in %j make a corpus in %s", (codes, expected) => {
  const pair = new LanguagePair({ sourceLang: "en" });
  for (const code of codes) expect(pair.orient("file", undefined, code)).toBe("same");
  expect(pair.fullTarget).toBe(expected);
});

test("a memory gives the target its region, unless the caller named the target", () => {
  const targets = [undefined, "zh"].map((targetLang) => {
    const pair = new LanguagePair({ targetLang });
    pair.choose("file", ["en-US", "zh-TW"]);
    return pair.fullTarget;
  });
  expect(targets).toEqual(["zh-TW", "zh"]);
});

test.each([
  ["zh-Hans", ["zh-TW", "zh-Hant", "zh-CN"], "zh-CN"],
  ["zh-Hans", ["zh-TW", "zh-Hant"], undefined],
  ["zh-TW", ["zh-Hans", "zh-HK", "zh-Hant"], "zh-Hant"],
  ["zh", ["zh-TW", "zh-CN"], "zh-CN"],
  ["zh", ["zh-TW"], "zh-TW"],
  ["sr-Latn", ["sr-RS", "sr-Latn-RS"], "sr-Latn-RS"],
  ["pt-BR", ["pt-PT"], undefined],
])("%s among %j is %s", (targetLang, codes, expected) => {
  const [, target] = new LanguagePair({ sourceLang: "en", targetLang }).find(["en", ...codes]);
  expect(codes[target - 1]).toBe(expected);
});
