import { expect, test } from "vitest";
import { buildTable, sentence } from "../tables.fixture.js";
import { pruningFor } from "./pruning.js";

test.each([
  ["a tiny corpus", 100_000, [9, 9, 0, 0, 0, 0, 0], Infinity],
  ["text that never repeats", 500_000, [0, 0, 0, 0, 0, 0, 0], 3],
  ["text whose long phrases recur less and less", 500_000, [90, 60, 40, 20, 10, 5, 9], 5],
  ["text that repeats itself", 500_000, [90, 80, 70, 60, 50, 50, 50], 7],
  ["a large corpus", 7_000_000, [90, 80, 70, 60, 50, 50, 50], 3],
])("the longest singleton of %s", (_, all, twice, longestSingleton) => {
  const once = new Array(8).fill(1000);
  expect(pruningFor({ all, once, twice: [0, ...twice] })).toMatchObject({ longestSingleton });
});

test("a pruned table rounds lexical weights to a quarter nat, and keeps the rest", async () => {
  const corpus = new Array(30)
    .fill([
      sentence("das haus", "the house", "0-0 1-1"),
      sentence("das haus ja", "the home", "0-0 1-1"),
      sentence("😀 haus Ａ", "a big house", "0-0 1-1 1-2"),
    ])
    .flat();
  const [exact, rounded] = await Promise.all([false, true].map((prune) => buildTable(corpus, { prune })));
  expect([...rounded.pairs.keys()]).toEqual([...exact.pairs.keys()]);
  for (const [key, { scores, ...rest }] of exact.pairs) {
    const expected = scores.map((score, at) =>
      expect.closeTo(at % 2 === 0 ? score : Math.exp(Math.round(4 * Math.log(score)) / 4), 4),
    );
    expect(rounded.pairs.get(key)).toEqual({ ...rest, scores: expected });
  }
});
