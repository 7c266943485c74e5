import { scratchFolder } from "test-files";
import { expect, test } from "vitest";
import { readPairs } from "../pairs/read-pairs.js";

const file = scratchFolder();

test("exported corrections keep their entries, and a data set's fields are not taken for those", async () => {
  const records = [
    { source: "Open", target: "Offen", context: "status" },
    { source: "%d files", target: "%d Datei", count: 1 },
    { source: "Close", target: "Schließen", count: 7, id: 3 },
  ];
  const corpus = file("corrections.jsonl", records.map((record) => `${JSON.stringify(record)}\n`).join(""));
  const pairs = [];
  for await (const batch of readPairs({ corpus })) pairs.push(...batch);
  expect(pairs.map(({ context, count }) => [context, count])).toEqual([
    ["status", undefined],
    [undefined, 1],
    [undefined, undefined],
  ]);
});
