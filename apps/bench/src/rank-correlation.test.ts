import { expect, test } from "vitest";
import { rankCorrelation } from "./rank-correlation.js";

test("only the order counts, and ties share their ranks", () => {
  expect(rankCorrelation([1, 20, 300], [9, 5, 4])).toBe(-1);
  // The centred ranks are −1.5, 0, 0, 1.5 and −1.5, 0.5, −0.5, 1.5.
  expect(rankCorrelation([1, 2, 2, 9], [1, 3, 2, 4])).toBeCloseTo(4.5 / Math.sqrt(4.5 * 5), 10);
});
