import { expect, test } from "vitest";
import { formatTable } from "./table.js";

test("text goes to the left and numbers to the right", async () => {
  const rows = [
    ["Word", "Count"],
    ["elephant", "7"],
    ["ox", "-12"],
  ];
  expect(await formatTable(rows)).toBe("Word      Count\nelephant      7\nox          -12\n");
});

test.each([
  ["wide characters", "小狗", 4],
  ["Hangul", "강아지", 6],
  ["a combining accent", "cafe\u0301", 4],
  ["Thai vowel and tone marks", "ที่", 1],
  ["a letter past U+FFFF", "𐌰", 1],
  ["a joined emoji", "👩\u200d🔬", 2],
])("columns line up after %s", async (_, word, columns) => {
  const table = await formatTable([
    ["Phrase", "n"],
    [word, "1"],
  ]);
  expect(table).toBe(`Phrase  n\n${word}${" ".repeat(8 - columns)}1\n`);
});

test("a wide cell sets its column's width, on either side", async () => {
  const rows = [
    ["a", "回数"],
    ["小狗", "1"],
  ];
  expect(await formatTable(rows)).toBe("a     回数\n小狗     1\n");
});
