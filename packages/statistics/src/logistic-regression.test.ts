import { expect, test } from "vitest";
import { fitLogistic, logistic } from "./logistic-regression.js";

test("one coefficient for each group gives the groups' own shares", () => {
  const rows = [0, 0, 0, 0, 1, 1, 1, 1, 1].map((group) => [1, group]);
  const fitted = fitLogistic(rows, [1, 0, 0, 0, 1, 1, 1, 1, 0], [0, 0], 1e-9);
  expect([logistic(fitted, [1, 0]), logistic(fitted, [1, 1])]).toEqual([
    expect.closeTo(0.25, 5),
    expect.closeTo(0.8, 5),
  ]);
});

test("the prior holds where the data say nothing, and bounds what they would drive to infinity", () => {
  const [slope, unused] = fitLogistic(
    [
      [1, 0],
      [-1, 0],
    ],
    [1, 0],
    [0, 3],
    1,
  );
  // At the optimum, the pull of the two rows equals that of the prior.
  expect(2 / (1 + Math.exp(slope))).toBeCloseTo(slope, 5);
  expect(unused).toBe(3);
});
