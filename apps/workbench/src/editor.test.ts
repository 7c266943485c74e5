/** The parts of the page's editor that need no browser. */
import fc from "fast-check";
import { expect, test } from "vitest";
import { carryOver } from "../page/editor/carry-over.js";
import { EditorRow, keysOf } from "../page/editor/editor-row.js";
import { labelOf, piecesOf } from "../page/editor/next-word.js";
import { savedName } from "../page/editor/saving.js";
import { pageWording } from "../page/ui/messages.js";

test.each([
  ["og sleeps.", ["og ", "sleeps."]],
  [' <a href="x">here</a> { $n } times', [' <a href="x">here</a> ', "{ $n } ", "times"]],
  ["犬が%sで寝る。", ["犬", "が", "%s", "で", "寝る", "。"]],
])("Tab takes %j as %j", (rest, pieces) => {
  expect(piecesOf(rest)).toEqual(pieces);
});

test.each([
  ["Die <b>gr", "oße</b> ", "große"],
  ["Click ", '<a href="x">here</a>, ', "here,"],
  ["Die <b>große", "</b> ", "große"],
  ["Our <t0", "-1>dog ", "dog"],
  ["One ", "<br/> ", "<br/>"],
  ["Hi", " {name} ", "{name}"],
])("after %j, the button for %j reads %j", (prefix, piece, label) => {
  expect(labelOf(prefix, piece)).toBe(label);
});

test("the pieces of any text make up that text", () => {
  const text = fc.array(fc.constantFrom(..."a <>{}%\n犬ก😀\u0301")).map((characters) => characters.join(""));
  fc.assert(
    fc.property(text, (rest) => piecesOf(rest).join("") === rest && !piecesOf(rest).includes("")),
    { seed: 1 },
  );
});

function rowsOf(...messages) {
  const places = messages.map((message) => ({
    message: typeof message === "string" ? { text: message } : message,
  }));
  return keysOf(places).map((key, at) => new EditorRow(key, places[at]));
}
const workOn = ({ key, source }) => ({
  id: key,
  key,
  source,
  text: `for ${source}`,
  isTyped: true,
  earlier: [],
  isConfirmed: true,
});

test("work follows its source, goes stale with a like one, and is set aside for an unlike one", () => {
  const works = rowsOf("Der Hund schläft.", "Die Katze trinkt Milch.", "Guten Morgen!", {
    text: "Ja",
    context: "ok",
  }).map(workOn);
  const rows = rowsOf("Die Katze trinkt keine Milch.", "Wo ist das Haus?", "Der Hund schläft.", {
    text: "Gut",
    context: "ok",
  });
  expect(carryOver(rows, works, new Set(rows))).toEqual([works[2]]);
  expect(rows.map(({ work, state }) => [works.indexOf(work), state])).toEqual([
    [1, "stale"],
    [-1, "waiting"],
    [0, "confirmed"],
    [3, "stale"],
  ]);
});

test("whatever becomes of a document, each piece of work is in one row or set aside, and valid only for its own source", () => {
  const document = fc.array(fc.constantFrom("Der Hund", "Der Hund da", "Die Katze", "Die Katzen", "Ja"), {
    maxLength: 6,
  });
  fc.assert(
    fc.property(document, fc.array(document), (first, later) => {
      const works = rowsOf(...first).map(workOn);
      for (const texts of later) {
        const rows = rowsOf(...texts);
        const loose = carryOver(rows, works, new Set(rows));
        const placed = [...loose, ...rows.flatMap(({ work }) => work ?? [])];
        expect(placed.map(({ id }) => id).sort()).toEqual(works.map(({ id }) => id).sort());
        for (const row of rows.filter(({ state }) => state === "confirmed"))
          expect(row.text).toBe(`for ${row.source}`);
      }
    }),
    { seed: 1 },
  );
});

test("a saved file is named for its language", () => {
  const names = ["guide.md", "de.po", "app_de.ts", "app.pot", "README", ""];
  expect(names.map((name) => savedName(name, "de"))).toEqual([
    "guide.de.md",
    "de.po",
    "app_de.ts",
    "app.de.po",
    "README.de",
    "translation.de.txt",
  ]);
});

test("messages speak of neither flags nor bytes", () => {
  expect(pageWording(new Error("a.txt: was read as Big5; --encoding overrules this"))).toBe(
    "a.txt: was read as Big5.",
  );
  expect(pageWording("a.md has 3000000 bytes, and the limit for its format is 2097152 bytes")).toBe(
    "a.md has 3 MB, and the limit for its format is 2.1 MB.",
  );
  expect(pageWording("it has 99000 of its 19685376 bytes")).toBe("it has 99 kB of its 19.7 MB.");
});
