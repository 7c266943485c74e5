import { threadCount } from "@phrasemill/runtime";
import fc from "fast-check";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { ramBudgetFor } from "./ram-budget.js";

const limitTo = (megabytes) => vi.spyOn(process, "constrainedMemory").mockReturnValue(megabytes * 1e6);
beforeEach(() => void limitTo(0));
afterEach(() => vi.restoreAllMocks());

const size = { source: 3_000_000, target: 3_000_000, monolingual: 0 };
const leastFor = (corpus) => {
  try {
    ramBudgetFor(corpus, { model: "m.db", memory: 1 });
  } catch (error) {
    return Number(/needs about (\d+) MB/.exec(error.message)[1]);
  }
};

test("plenty of memory uses every thread and no disk, and the least uses one thread and spills", () => {
  const plenty = ramBudgetFor(size, { model: "/models/m.db", threads: 4, memory: 16_000 });
  expect(plenty).toMatchObject({ threads: 4, modelsAtOnce: 4, spillFolder: undefined });
  const least = ramBudgetFor(size, { model: "/models/m.db", threads: 4, memory: leastFor(size) });
  expect(least).toMatchObject({ threads: 1, modelsAtOnce: 1, spillFolder: "/models" });
});

test("the amount that a refusal names is accepted, and without a bound no corpus is refused or loses threads", () => {
  const words = fc.integer({ min: 1, max: 200_000_000 });
  fc.assert(
    fc.property(fc.record({ source: words, target: words, monolingual: words }), (corpus) => {
      expect(ramBudgetFor(corpus, { model: "m.db", memory: leastFor(corpus) }).threads).toBe(1);
      expect(ramBudgetFor(corpus, { model: "m.db", threads: 8 }).threads).toBe(8);
    }),
    { seed: 1 },
  );
});

test("a container's limit acts as --memory does, whatever that asks for, and too low a one warns", () => {
  const warnings = [];
  const options = { model: "m.db", threads: 16, onWarning: (message) => warnings.push(message) };
  const bounded = ramBudgetFor(size, { ...options, memory: 900 });
  const least = leastFor(size);
  limitTo(900);
  expect(ramBudgetFor(size, options)).toEqual(bounded);
  expect(ramBudgetFor(size, { ...options, memory: 8000 })).toEqual(bounded);
  expect(warnings).toEqual([]);
  limitTo(least / 2);
  expect(ramBudgetFor(size, options)).toMatchObject({ threads: 1, modelsAtOnce: 1 });
  expect(warnings).toEqual([expect.stringMatching(/needs about \d+ MB, and the container allows/)]);
  expect([threadCount({}), threadCount({ threads: 3 })]).toEqual([1, 3]);
});
