import { expect, test } from "vitest";
import { scoredNbest } from "./dev-nbest.js";
import { cautiousChrf } from "./dev-scores.js";
import { compoundsPay, guessesPay, leastRespellingProbability } from "./trials.js";

/** Of `count` trials the first `right` are right, and of the others `copies` would have been right as copies. */
const trials = (count, right, copies = 0, probability = 1) =>
  Array.from({ length: count }, (_, at) => ({
    result: at < right ? "real" : "made-up",
    probability,
    isRight: at < right,
    isCopyRight: at >= right && at < right + copies,
  }));

test("guesses need enough trials, enough hits, and more of them than copies", () => {
  expect([trials(40, 16, 3), trials(5, 5), trials(40, 6), trials(40, 16, 20)].map(guessesPay)).toEqual([
    true,
    false,
    false,
    false,
  ]);
});

test("compounds stand until enough trials speak against them", () => {
  expect([trials(4, 0), trials(40, 12, 2), trials(40, 1), trials(40, 8, 12)].map(compoundsPay)).toEqual([
    true,
    true,
    false,
    false,
  ]);
});

test("sure respellings do not carry doubtful ones that are mostly no words", () => {
  const isReal = (word) => word === "real";
  const all = [...trials(30, 28, 0, 0.95), ...trials(20, 14, 0, 0.65), ...trials(20, 3, 0, 0.45)];
  expect(leastRespellingProbability(all, isReal)).toBe(0.5);
  expect(leastRespellingProbability(trials(50, 20, 0, 0.95), isReal)).toBeUndefined();
});

test("the fewer the sentences, the less is promised of the same quality", () => {
  const statistics = (written) =>
    scoredNbest(
      { featureNames: [] },
      { source: [], target: ["abcdefgh"] },
      [{ phrases: [{ words: [written], values: [] }] }],
      { tuned: [], metric: "chrf" },
    );
  const sentences = (count) =>
    Array.from({ length: count }, (_, at) =>
      statistics(at % 7 < 3 || at % 7 === 5 ? "abcdefgh" : "stuvwxyz"),
    );
  const [few, many] = [14, 1400].map((count) => cautiousChrf(sentences(count)));
  expect(many).toBeCloseTo(400 / 7, 0);
  expect(few).toBeLessThan(many - 10);
  expect(cautiousChrf([])).toBeUndefined();
});
