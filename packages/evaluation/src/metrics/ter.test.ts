import fc from "fast-check";
import { expect, test } from "vitest";
import { ter } from "../index.js";
import { BeamEditDistance } from "./edit-distance.js";
import { sentenceScore } from "./metrics.fixture.js";

function levenshtein(first: number[], second: number[]): number {
  if (first.length === 0 || second.length === 0) return first.length + second.length;
  const replaced = levenshtein(first.slice(1), second.slice(1)) + Number(first[0] !== second[0]);
  return Math.min(replaced, levenshtein(first.slice(1), second) + 1, levenshtein(first, second.slice(1)) + 1);
}

test("the banded distance is Levenshtein's on short sentences, and shifts only lower it", () => {
  const sentence = fc.array(fc.nat(3), { maxLength: 6 });
  fc.assert(
    fc.property(sentence, sentence, (hypothesis, reference) => {
      const distance = levenshtein(hypothesis, reference);
      expect(new BeamEditDistance(reference, hypothesis.length).fill(hypothesis)).toBe(distance);
      const [edits] = ter().withReferences([reference.join(" ")])(hypothesis.join(" "));
      expect(edits).toBeLessThanOrEqual(distance);
      expect(edits === 0).toBe(distance === 0);
    }),
    { seed: 1 },
  );
});

test.each([
  ["a moved block is one edit", "on monday we met her", ["we met her on monday"], 20],
  ["a shift, a replacement and an insertion", "on monday we saw her", ["we met her there on monday"], 50],
  ["the fewest edits over the mean length", "a b c", ["a b", "x y z w v u"], 25],
  ["an empty hypothesis", "", ["a b"], 100],
  ["an empty reference", "a b", [""], 100],
  ["both empty", "", [""], 0],
  ["one word against 200", "w", [`${"x ".repeat(199)}w`], 99.5],
])("%s", (_, hypothesis, references, score) => {
  expect(sentenceScore(ter(), hypothesis, references)).toBeCloseTo(score, 10);
});

test("ignores case unless told not to", () => {
  expect(sentenceScore(ter(), "A b", ["a b"])).toBe(0);
  expect(sentenceScore(ter({ caseSensitive: true }), "A b", ["a b"])).toBe(50);
});
