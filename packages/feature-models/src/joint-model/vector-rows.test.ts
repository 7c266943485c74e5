import { Random } from "@phrasemill/statistics";
import { expect, test } from "vitest";
import { VectorRows } from "./vector-rows.js";

test("the compiled row arithmetic equals plain loops", () => {
  const random = new Random(2);
  const rows = new VectorRows(3, 24);
  rows.floats.set(Array.from({ length: 72 }, () => random.below(64) / 8 - 4));
  const [first, second, third] = [0, 24, 48].map((start) => [...rows.floats.subarray(start, start + 24)]);
  expect(rows.dot(0, 2)).toBe(first.reduce((sum, value, at) => sum + value * third[at], 0));
  expect(rows.rectifiedDot(0, 1, 1, 2)).toBe(
    first.reduce((sum, value, at) => sum + Math.max(0, value + 2 * second[at]) * third[at], 0),
  );
  rows.addScaled(1, 0, 0.5);
  rows.keepWherePositive(1, 2);
  const changed = second.map((value, at) => (third[at] > 0 ? value + first[at] / 2 : 0));
  expect([...rows.floats]).toEqual([...first, ...changed, ...third]);
});
