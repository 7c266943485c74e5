import { mkdirSync } from "node:fs";
import { dirname } from "node:path";
import { scratchFolder } from "test-files";
import { expect, test } from "vitest";
import { readAll } from "../pairs/pairs.fixture.js";
import { readPairs } from "../pairs/read-pairs.js";

const scratch = scratchFolder();
function file(name, content) {
  mkdirSync(dirname(scratch(name)), { recursive: true });
  return scratch(name, content);
}
/** Verses are written as "1 text|2-3 text". */
const book = (code, ...chapters) =>
  `\\id ${code}\n${chapters.map((verses, at) => `\\c ${at + 1}\n\\p\n${verses.replace(/^|\|/g, "\n\\v ")}\n`).join("")}`;
const read = (source, target) => readAll({ source: file("a.usfm", source), target: file("b.usfm", target) });

test("overlapping ranges and parts are joined, and a range that lacks a verse is no pair", async () => {
  const source = book("MRK", "1-2 a b|3 c|4a d|4b e|5 f|6 |7 h|8 i");
  const target = book("MRK", "1 A|2-3 B C|4 D E|5-6 F G|8 I");
  expect(await read(source, target)).toEqual({
    pairs: [
      ["a b c", "A B C"],
      ["d e", "D E"],
      ["i", "I"],
    ],
    skipped: ["unpaired", "unpaired", "unpaired"],
    warnings: [],
  });
});

test("where a verse has moved to the next chapter, verses are paired by their text, with a warning", async () => {
  const texts = [
    ["Abram had 318 men.", "Abram hatte 318 Mann."],
    [
      "Lot went with him to Sodom, and he stayed there for a long time.",
      "Lot zog mit ihm nach Sodom, und er blieb dort eine lange Zeit.",
    ],
    ["Sarai laughed.", "Sarai lachte."],
    ["Hagar fled for 40 days through the desert of Shur.", "Hagar floh 40 Tage lang durch die Wüste Schur."],
    ["Isaak was born.", "Isaak wurde geboren."],
    ["Then Rebekka came from Haran with 10 camels.", "Dann kam Rebekka mit 10 Kamelen aus Haran."],
  ];
  const chapter = (side, start, end) =>
    texts
      .slice(start, end)
      .map((pair, at) => `${at + 1} ${pair[side]}`)
      .join("|");
  const { pairs, warnings } = await read(
    book("GEN", chapter(0, 0, 3), chapter(0, 3, 6)),
    book("GEN", chapter(1, 0, 2), chapter(1, 2, 6)),
  );
  expect(pairs).toEqual(texts);
  expect(warnings).toEqual([
    expect.stringMatching(/number their verses differently: GEN 1 ends with verse 3 in the one and 2/),
  ]);
});

test("chapters that are not translated yet need no warning", async () => {
  const { pairs, warnings } = await read(
    book("MRK", "1 a|2 b", "1 c|2 d", "1 e"),
    book("MRK", "1 A|2 ", "1 "),
  );
  expect([pairs, warnings]).toEqual([[["a", "A"]], []]);
});

test("Paratext projects are paired by their books' codes, with the language and encoding of their settings", async () => {
  const settings = (name, code, page) =>
    `<ScriptureText><Encoding>${page}</Encoding><LanguageIsoCode>${code}:::</LanguageIsoCode><Naming PostPart="${name}.SFM"/></ScriptureText>`;
  file("ONE/Settings.xml", settings("ONE", "en", 65001));
  file("ONE/41MATONE.SFM", book("MAT", "1 Peace"));
  file("ONE/42MRKONE.SFM", book("MRK", "1 Water"));
  file("ONE/42MRKONE.BAK", book("MRK", "1 Old"));
  file("ONE/BookNames.xml", "<BookNames/>");
  file("TWO/Settings.xml", settings("TWO", "ru", 1251));
  file("TWO/MARKTWO.SFM", Buffer.from(book("MRK", "1 \xc2\xee\xe4\xe0"), "latin1"));
  const sides = { source: scratch("ONE"), target: scratch("TWO") };
  expect(await readAll(sides)).toEqual({ pairs: [["Water", "Вода"]], skipped: ["unpaired"], warnings: [] });
  let languages = [];
  const places = [];
  for await (const batch of readPairs(sides, { onLanguages: (...codes) => (languages = codes) }))
    places.push(...batch);
  expect(languages).toEqual(["en", "ru"]);
  expect(places.at(-1)).toMatchObject({ file: scratch("ONE/42MRKONE.SFM"), line: 5 });
  expect((await readAll({ ...sides, target: scratch("TWO/MARKTWO.SFM") })).pairs).toEqual([
    ["Water", "Вода"],
  ]);
});

test("what cannot be paired is refused with its cause", async () => {
  const mark = book("MRK", "1 a");
  await expect(read(mark, book("LUK", "1 A"))).rejects.toThrow("the source has MRK, and the target LUK");
  await expect(read(mark, "\\c 1\n\\v 1 A")).rejects.toThrow(/b\.usfm, line 2: names no book/);
  await expect(read(mark, "\\id MRK\n\\c 1\n\\v A")).rejects.toThrow(/line 3: \\v has no number/);
  await expect(read(mark, "A")).rejects.toThrow(/is a USFM book, but .* is not/);
  await expect(readAll({ corpus: file("c.usfm", mark) })).rejects.toThrow("--source and --target");
  for (const name of ["x/1.usfm", "x/2.usfm", "y/1.usfm"]) file(name, mark);
  await expect(readAll({ source: scratch("x"), target: scratch("y") })).rejects.toThrow(
    /has MRK 1, and so has/,
  );
});
