import { expect, test } from "vitest";
import { keptIfItPays } from "./judgement.js";

const all = Array.from({ length: 10 }, () => ({ source: ["a"], target: ["b"] }));

test.each([
  { gains: { 3: 1.05 }, sample: 3, isKept: true, asked: [3] },
  { gains: { 3: 0.998, 10: 1.023 }, sample: 3, isKept: true, asked: [3, 10] },
  { gains: { 3: 1.004, 10: 1.004 }, sample: 3, isKept: false, asked: [3, 10] },
  { gains: { 10: 0.9 }, sample: 10, isKept: false, asked: [10] },
])("a combination with the gains $gains is kept: $isKept", async ({ gains, sample, isKept, asked }) => {
  const sizes = [];
  const compare = async ({ length }) => {
    sizes.push(length);
    return { alone: { wordScore: 1, judgedPairs: length }, combined: { wordScore: gains[length] } };
  };
  const { alone, combined } = await keptIfItPays(compare, all.slice(0, sample), all);
  expect(combined !== undefined).toBe(isKept);
  expect(sizes).toEqual(asked);
  expect(alone.judgedPairs).toBe(asked.at(-1));
});
