import fc from "fast-check";
import { scratchFolder } from "test-files";
import { fuzz } from "test-fuzz";
import { expect, test } from "vitest";
import { readAll } from "../pairs/pairs.fixture.js";
import { textCell } from "./text-cells.js";

const file = scratchFolder();
const read = (text: string, options = {}) => readAll({ corpus: file("table", text), ...options });

test("a mangled table is read or refused", () =>
  fuzz(
    [
      'de,en\n"Ja, gut",Yes\n"zwei\nZeilen","two ""lines"""\n',
      "sep=;\nTitel\nid;German;English\n1;Hund;dog\n2;Katze;cat\n",
      'Hund\tdog\n"Katze"\t"cat"\n',
      "source|target\nHund|dog\n",
    ],
    "FileError",
    read,
  ));

test("cells that are written as text open with no formula, and are read back as they were", async () => {
  const word = fc.string({ unit: fc.constantFrom(..."'\"=+-@a"), minLength: 1, maxLength: 4 });
  const property = fc.asyncProperty(word, word, async (source, target) => {
    const cells = [source, target].map(textCell).join("\t");
    expect(cells).toMatch(/^['a].*\t['a]/);
    const dictionary = await read(
      `source\ttarget\tp(target|source)\tp(source|target)\tcount\n${cells}\t1\t1\t1\n`,
    );
    const list = await read(`1\t2020-01-31\t${cells}\n`, { sourceColumn: "3", targetColumn: "4" });
    expect([dictionary.pairs, list.pairs]).toEqual([[[source, target]], [[source, target]]]);
  });
  await fc.assert(property, { seed: 1, numRuns: 50 });
});

test("in other tables an apostrophe is text", async () => {
  expect((await read("'=' erwartet\t'=' expected\n")).pairs).toEqual([["'=' erwartet", "'=' expected"]]);
});

const rows = (count: number, from = 0) =>
  Array.from({ length: count }, (_, at) => `word ${from + at},Wort ${from + at}`);

test.each([
  ["a cell that ends in a quote", 'A 24",Ein 24er', ['A 24"', "Ein 24er"]],
  ["a quoted cell", '"Yes, do",Ja', ["Yes, do", "Ja"]],
  ["a quoted cell of two lines", 'Yes,"Ja,\ngern"', ["Yes", "Ja,\ngern"]],
])("a stray quote that %s closes is named, and loses only its own row", async (_, closing, pair) => {
  const text = ["en,de", ...rows(3), '"Close,Zu', ...rows(1500, 3), closing, "End,Ende"].join("\n");
  const { pairs, warnings } = await read(text);
  expect(warnings).toEqual([expect.stringMatching(/line 5: a stray quote .* to line 1506;/)]);
  expect(pairs).toEqual([...rows(1503).map((row) => row.split(",")), pair, ["End", "Ende"]]);
});

test("cells of several lines are no stray quotes, even with commas", async () => {
  const cells = [
    ["Dear Ann,\nwell, yes,\nso, no", "Liebe Ann"],
    ["a,b\nc,d\ne,f\ng,h", "a,b\nc,d\ne,f\ng,i"],
    ["one", 'eins, "zwei"\ndrei'],
  ];
  const quoted = cells.map((row) => row.map((cell) => `"${cell.replaceAll('"', '""')}"`).join(","));
  const { pairs, warnings } = await read(["en,de", ...quoted, ...rows(5)].join("\n"));
  expect([pairs.slice(0, 3), warnings]).toEqual([cells, []]);
});
