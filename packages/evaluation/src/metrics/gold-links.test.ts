import { fuzz } from "test-fuzz";
import { expect, test } from "vitest";
import { alignmentScores } from "./alignment-error.js";

const times = (line: string) => Array(12).fill(line);

test.each([
  ["gold from 1", ["1-1 2-3 3?2"], ["0-0 1-2 2-1"], undefined, 0, /counting from 1/],
  [
    "gold from 1, though the links are poor",
    times("1-1"),
    times("0-1 1-1"),
    undefined,
    100,
    /counting from 1/,
  ],
  ["a short gold whose first words have no links", ["1-2 2-1"], ["0-0 1-2 2-1"], undefined, 20, /^$/],
  ["both from 1", times("1-1 2-2"), times("1-1 2-2"), undefined, 0, /^$/],
  ["a hypothesis from 1", times("0-0"), times("1-1"), undefined, 100, /to score seem to count from 1/],
  ["null links", times("0-1 1-2"), times("0-1"), 1, 0, /^$/],
  ["null links, undeclared", times("0-2 1-1"), times("0-0"), undefined, 100, /--gold-base 1/],
  ["a declared base of 0", times("1-1"), times("0-0"), 0, 100, /^$/],
])("%s", (_, gold, hypothesis, goldBase, aer, warning) => {
  const warnings = [];
  const options = { goldBase, onWarning: (message) => warnings.push(message) };
  expect(alignmentScores(gold, hypothesis, undefined, options).aer).toBeCloseTo(aer);
  expect(warnings.join()).toMatch(warning);
});

test("mangled links get scores from 0 to 100, or are refused", () => {
  const sound = "0-0 1?2 2p1\n\n3-4 10-2\n";
  return fuzz([sound], "FileError", (text) => {
    for (const [gold, hypothesis] of [
      [text, sound],
      [sound, text],
    ]) {
      const { precision, recall, f1, aer } = alignmentScores(gold.split("\n"), hypothesis.split("\n"));
      for (const score of [precision, recall, f1, aer]) expect(score >= 0 && score <= 100).toBe(true);
    }
  });
});
