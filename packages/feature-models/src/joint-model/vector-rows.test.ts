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

test("so does the arithmetic on several rows at once, one of them selected twice", () => {
  const random = new Random(3);
  const rows = new VectorRows(4, 24);
  rows.floats.set(Array.from({ length: 96 }, () => random.below(64) / 8 - 4));
  const row = (index) => [...rows.floats.subarray(24 * index, 24 * index + 24)];
  const [first, second, third] = [0, 1, 2].map(row);
  for (const [place, [selected, factor]] of [
    [2, 0.5],
    [0, -2],
    [2, 1],
    [1, 9],
  ].entries())
    rows.select(place, selected, factor);
  rows.combine(3, 3);
  expect(row(3)).toEqual(first.map((value, at) => 1.5 * third[at] - 2 * value));
  rows.spread(1, 3);
  expect(row(0)).toEqual(first.map((value, at) => value - 2 * second[at]));
  expect(row(2)).toEqual(third.map((value, at) => value + 1.5 * second[at]));
  rows.project(1, 3);
  const dot = (index) => row(index).reduce((sum, value, at) => sum + value * second[at], 0);
  expect([0, 1, 2, 3].map((place) => rows.factorAt(place))).toEqual([dot(2), dot(0), dot(2), 9]);
});

test("a model's weights are added as floats or as sixteenths, even if their rows are narrower", () => {
  const rows = new VectorRows(2, 8);
  rows.addWeights(0, Float32Array.of(1.5, -2, 3), 2);
  rows.addWeights(1, Int8Array.of(16, -127, 8), 2);
  expect([...rows.floats]).toEqual([3, -4, 6, 0, 0, 0, 0, 0, 2, -15.875, 1, 0, 0, 0, 0, 0]);
});
