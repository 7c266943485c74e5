import { expect, test } from "vitest";
import { codeOf, spellingOf } from "./language-codes.js";

test("each platform's spelling gives the standard code, and other qualifiers give none", () => {
  const codes = ["pt_BR", "pt-rBR", "b+sr+Latn", "sr@latin", "zh-Hant-TW", "es-419", "iw", "zh-cn"];
  expect(codes.map(codeOf)).toEqual([
    "pt-BR",
    "pt-BR",
    "sr-Latn",
    "sr-Latn",
    "zh-Hant-TW",
    "es-419",
    "he",
    "zh-CN",
  ]);
  expect(["night", "v21", "de-land", "sw600dp", "Base", "index"].filter(codeOf)).toEqual([]);
});

test.each([
  ["pt-BR", "res/values-{lang}/strings.xml", [], "pt-rBR"],
  ["sr-Latn", "res/values-{lang}", [], "b+sr+Latn"],
  ["pt-BR", "po/{lang}.po", ["de"], "pt_BR"],
  ["pt-BR", "locales/{lang}.json", ["de"], "pt-BR"],
  ["pt-BR", "locales/{lang}.json", ["zh_CN"], "pt_BR"],
])("%s in %s beside %j is %s", (code, pattern, others, spelling) => {
  expect(spellingOf(code, pattern, others)).toBe(spelling);
});
