import { hashPair } from "@phrasemill/runtime";
import { expect, test } from "vitest";
import { findShift } from "./shifts.js";

const length = (line: number) => 20 + ((hashPair(line, 1) >>> 0) % 100);
const lines = (count: number, lengthsOf) => Array.from({ length: count }, (_, line) => lengthsOf(line));

test.each([1, -1, 15, -60])("a shift by %i lines is found", (shift) => {
  expect(findShift(lines(100, (line) => [length(line), length(line - shift) + (line % 7)]))).toBe(shift);
});

test("sound, unrelated and patterned lines have no shift", () => {
  expect(findShift(lines(100, (line) => [length(line), length(line) + 5]))).toBeUndefined();
  expect(findShift(lines(100, (line) => [length(line), length(line + 1000)]))).toBeUndefined();
  expect(findShift(lines(60, (line) => [length(line % 12), length((line + 4) % 12)]))).toBeUndefined();
});
