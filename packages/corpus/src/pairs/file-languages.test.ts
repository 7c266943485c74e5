import { scratchFolder } from "test-files";
import { expect, test } from "vitest";
import { languagesOfFiles } from "./file-languages.js";
import { readPairs } from "./read-pairs.js";

const file = scratchFolder();

test.each([
  ["train.de", "train.en", "de en"],
  ["de.txt", "en.txt.gz", "de en"],
  ["TRAIN.DE", "TRAIN.EN", "de en"],
  ["Books.de-en.en", "Books.de-en.de", "en de"],
  ["news_fr.txt", "news_it.txt", "fr it"],
  ["de/train.txt", "en/train.txt", "de en"],
  ["de/de.txt", "en/en.txt", "de en"],
  ["en.json", "pt_BR.json", "en pt-BR"],
  ["values-de/strings.xml", "values-zh-rTW/strings.xml", "de zh-TW"],
  ["train.zul", "train.eng", "zu en"],
  ["train.es", "train.bzd", "es bzd"],
  ["srp_Cyrl.dev", "eng_Latn.dev", "sr-Cyrl en-Latn"],
  ["test-deen-src.de.sgm", "test-deen-ref.en.sgm", "de en"],
  ["original/a.de.xz", "fixed/b.en", "de en"],
])("%s and %s are in %s", (source, target, expected) => {
  expect(languagesOfFiles(source, target)?.join(" ")).toBe(expected);
});

test.each([
  ["train.src", "train.tgt"],
  ["train.src", "train.en"],
  ["a.txt", "b.txt"],
  ["data.tok", "data.out"],
  ["data.de.tok", "data.de.raw"],
  ["old.txt", "new.txt"],
  ["test.mt", "test.pe"],
  ["part.aa", "part.ab"],
  ["train.sl", "train.tl"],
  ["noisy.de", "clean.de"],
  ["cat.txt", "mouse.txt"],
  ["/dev/fd/63", "/dev/fd/62"],
])("%s and %s name no languages", (source, target) => {
  expect(languagesOfFiles(source, target)).toBeUndefined();
});

test.each([
  [{}, ["de", "en"]],
  [{ sourceLang: "de-AT" }, ["de-AT", "en"]],
  [{ sourceLang: "gsw", targetLang: "sco" }, ["gsw", "sco"]],
  [{ sourceLang: "en" }, ["en", undefined]],
])("names complete the languages %j, unless they disagree", async (asked, expected) => {
  const input = { source: file("a.de", "Hund\n"), target: file("a.en", "dog\n"), ...asked };
  let found: unknown;
  for await (const _ of readPairs(input, { onLanguages: (...codes) => (found = codes) }));
  expect(found).toEqual(expected);
});
