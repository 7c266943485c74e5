import { expect, test } from "vitest";
import { chrf } from "../index.js";
import { sentenceScore } from "./metrics.fixture.js";

const fScore = (precision: number, recall: number) => (500 * precision * recall) / (4 * precision + recall);

test("averages over the orders that both sides have, in code points, without spaces", () => {
  expect(sentenceScore(chrf(), "a 😀", ["a😀c"])).toBeCloseTo(fScore(1, (2 / 3 + 1 / 2) / 2), 10);
});

test("chrF++ adds words, with a mark taken off each", () => {
  // Characters: 3/3, 1/2, 0/1. Words "ab ." against "." "ab": 2/2, 0/1.
  expect(sentenceScore(chrf({ wordOrder: 2 }), "ab.", [".ab"])).toBeCloseTo(50, 10);
});

test("takes the best reference, and heeds case unless told not to", () => {
  expect(sentenceScore(chrf(), "cat", ["dog", "cat", "cot"])).toBe(100);
  expect(sentenceScore(chrf(), "CAT", ["cat"])).toBe(0);
  expect(sentenceScore(chrf({ lowercase: true }), "CAT", ["cat"])).toBe(100);
  expect(sentenceScore(chrf(), "", [""])).toBe(0);
});
