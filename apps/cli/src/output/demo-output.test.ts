import { expect, test } from "vitest";
import { formatFilledMessages, formatPhrases } from "./demo-output.js";

const result = {
  translation: "Print Beleg",
  confidence: 41.4,
  sourceWords: ["Beleg", "nicht", "drucken"],
  targetWords: ["print", "Beleg"],
  wordConfidences: [0.4, 0.1],
  omitted: [1],
  guessed: [],
  built: [],
  phrases: [
    { source: "nicht drucken", target: "print", sourceSpan: [1, 3], unknown: false },
    { source: "Beleg", target: "Beleg", sourceSpan: [0, 1], unknown: true },
  ],
};

test("only an exact match is approved, and each doubt is named once", async () => {
  const sure = { ...result, translation: "Help", phrases: [], wordConfidences: [1, 0.5], omitted: [] };
  const messages = [
    { text: "Hilfe", result: { ...sure, match: { kind: "exact" } } },
    { text: "HILFE", result: { ...sure, confidence: 90, match: { kind: "adapted" } } },
    { text: "Beleg nicht drucken", result },
  ];
  expect((await formatFilledMessages(messages)).split("\n")).toEqual([
    "approved  Hilfe",
    "          → Help",
    "draft 90  HILFE",
    "          → Help",
    "draft 41  Beleg nicht drucken",
    "          → Print Beleg",
    '            ! unknown "Beleg"; unsure of "print"; left out "nicht"',
    "",
  ]);
});

test("a phrase is shown with its place, its count and its rivals", async () => {
  const entry = (target, count) => ({ target, count, sourceCount: 4 });
  const table = await formatPhrases(result, [[entry("do not print", 3), entry("print", 1)], []]);
  expect(
    table
      .trim()
      .split("\n")
      .slice(1)
      .map((row) => row.trim().split(/ {2,}/)),
  ).toEqual([
    ["2-3", "nicht drucken", "print", "1 of 4", "do not print"],
    ["1", "Beleg", "Beleg"],
  ]);
});
