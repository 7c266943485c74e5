import { expect, test } from "vitest";
import { withLengthCorrected } from "./match-length.js";

const penaltyAt = (ratio) => withLengthCorrected({ "word-penalty": -2 }, ratio)["word-penalty"];

test("a model that writes too much pays more for a word, and one that writes too little less", () => {
  expect(penaltyAt(1.005)).toBeGreaterThan(-2);
  expect(penaltyAt(0.99)).toBeLessThan(-2);
});

test("a dev set of quite another length moves the word penalty only a little", () => {
  expect([0, 0.5, 2].map(penaltyAt)).toEqual([-2.5, -2.5, -1.5]);
});
