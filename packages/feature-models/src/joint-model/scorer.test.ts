import { SENTENCE_END, SENTENCE_START } from "@phrasemill/corpus";
import { Random } from "@phrasemill/statistics";
import { expect, test } from "vitest";
import { JointModelScorer } from "./scorer.js";

const [WIDTH, UNITS] = [5, 7];
const random = new Random(3);
const rows = Float32Array.from({ length: 9 * UNITS * WIDTH }, () => random.next() - 0.5);
const units = Uint16Array.from({ length: UNITS }, (_, unit) => unit);
const model = {
  width: WIDTH,
  window: 2,
  sourceUnits: units,
  targetUnits: units,
  sourceUnitCount: UNITS,
  targetUnitCount: UNITS,
  rows,
};

test("scores follow the formula, also in and after a very long sentence", () => {
  const scorer = new JointModelScorer(model);
  for (const length of [3, 300, 1]) {
    const source = Int32Array.from({ length }, () => random.below(UNITS));
    scorer.begin(source);
    for (const affiliation of [0, length >> 1, length - 1]) {
      const [beforeLast, last, unit] = [0, 0, 0].map(() => random.below(UNITS));
      const weight = (table, of, column) => rows[(table * UNITS + of) * WIDTH + column];
      let expected = weight(8, unit, 0);
      for (let column = 1; column < WIDTH; column++) {
        let hidden = weight(6, last, column) + weight(7, beforeLast, column);
        for (const word of source) hidden += weight(5, word, column) / Math.sqrt(length);
        for (let at = affiliation - 2; at <= affiliation + 2; at++)
          hidden += weight(
            at - affiliation + 2,
            at < 0 ? SENTENCE_START : (source[at] ?? SENTENCE_END),
            column,
          );
        expected += Math.max(0, hidden) * weight(8, unit, column);
      }
      expect(scorer.score(affiliation, beforeLast, last, unit)).toBeCloseTo(expected, 4);
    }
  }
});

test("a unit without a row is damage", () => {
  expect(() => new JointModelScorer(model).score(0, 0, 0, UNITS)).toThrow(/lacks a word's row/);
});
