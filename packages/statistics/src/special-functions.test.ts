import { expect, test } from "vitest";
import { expDigamma, logFactorials } from "./special-functions.js";

test("digamma has its known values", () => {
  const euler = 0.5772156649015329;
  expect(Math.log(expDigamma(1))).toBeCloseTo(-euler, 7);
  expect(Math.log(expDigamma(0.5))).toBeCloseTo(-euler - 2 * Math.LN2, 7);
  expect(Math.log(expDigamma(21))).toBeCloseTo(
    Array.from({ length: 20 }, (_, k) => 1 / (k + 1)).reduce((sum, term) => sum + term) - euler,
    7,
  );
});

test("the log-factorials are those of 0 to the largest number", () => {
  expect([...logFactorials(5)].map((log) => Math.round(Math.exp(log)))).toEqual([1, 1, 2, 6, 24, 120]);
});
