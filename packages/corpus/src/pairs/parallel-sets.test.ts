import { mkdirSync } from "node:fs";
import { scratchFolder } from "test-files";
import { expect, test } from "vitest";
import { readAll } from "./pairs.fixture.js";

const file = scratchFolder();
let folders = 0;
function readFolder(files: Record<string, string>, languages = {}) {
  const corpus = file(`folder-${++folders}`);
  mkdirSync(corpus);
  for (const [name, content] of Object.entries(files)) file(`folder-${folders}/${name}`, content);
  return readAll({ corpus, ...languages });
}

test("a download from OPUS is read in its name's direction, without its notes", async () => {
  const files = {
    "Books.en-de.de": "Ja,gut\n",
    "Books.en-de.en": "Yes,fine\n",
    "Books.en-de.ids": "en/a.xml.gz\tde/a.xml.gz\ts1\ts1\n",
    "Books.en-de.scores": "1.07\n",
    README: "Corpus\tBooks\n",
  };
  expect(await readFolder(files)).toEqual({ pairs: [["Yes,fine", "Ja,gut"]], skipped: [], warnings: [] });
  expect((await readFolder(files, { sourceLang: "de" })).pairs).toEqual([["Ja,gut", "Yes,fine"]]);
});

test("of many languages two are chosen, and sets without them are passed over", async () => {
  const files = {
    "a.de": "Hund\n",
    "a.en": "dog\n",
    "a.zul": "inja\n",
    "b_de.txt": "Ei\n",
    "b_en.txt": "egg\n",
  };
  await expect(readFolder(files)).rejects.toThrow(/de, en, zu; choose two/);
  expect(await readFolder(files, { sourceLang: "zul", targetLang: "en" })).toMatchObject({
    pairs: [["inja", "dog"]],
    warnings: [expect.stringMatching(/passed over .*b_de\.txt/)],
  });
});

test("files that hold two languages each are not paired", async () => {
  const { pairs } = await readFolder({ "deu.txt": "Go.\tGeh.\n", "fra.txt": "Go.\tVa.\n" });
  expect(pairs.flat()).toEqual(["Go.", "Geh.", "Go.", "Va."]);
});
