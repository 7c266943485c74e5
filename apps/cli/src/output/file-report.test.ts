import { expect, it } from "vitest";
import { formatFileReport } from "./file-report.js";

it("names the first five omissions, each on one short line", async () => {
  const volume = { entries: 7, words: 7 };
  const omissions = [
    { text: `not\n\x1b${"a".repeat(50)}`, words: ["not", "a"] },
    ...[1, 2, 3, 4, 5, 6].map((line) => ({ line, text: "no", words: ["no"] })),
  ];
  const report = { bands: [{ least: 0, ...volume }], needsReview: volume, leftOut: volume, omissions };
  expect((await formatFileReport(report, "po")).split("\n").slice(-6)).toEqual([
    "7 translations omit a word that is rarely left out; the first:",
    `  "not", "a" in "not ${"a".repeat(35)}…"`,
    ...[1, 2, 3, 4].map((line) => `  line ${line}: "no" in "no"`),
  ]);
});
