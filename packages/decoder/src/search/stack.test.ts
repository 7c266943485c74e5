import { expect, test } from "vitest";
import { Decoder } from "../decoder.js";
import { enumerate, randomCase } from "../enumeration.fixture.js";
import { modelOf } from "../models.fixture.js";
import { WatchedSearch } from "../trace/watched-search.js";

const SETTINGS = { beam: 2000, tableLimit: 100, repairs: "none", isLimitFixed: true };

test("histogram pruning, worked out on paper for stacks of one and of two", () => {
  const entries = [
    ["a", "x", -1],
    ["b", "y", -9],
    ["a b", "w", -12],
  ].map(([source, target, score]) => ({ source: source.split(" "), target: [target], scores: [score] }));
  const model = modelOf(entries, { scoreNames: ["score"], longestSource: 2 });
  const search = (stackSize) => {
    const settings = { ...SETTINGS, weights: { score: 1, distortion: 1 }, distortionLimit: 2, stackSize };
    return new WatchedSearch(new Decoder(model, settings), ["a", "b"]).trace(10);
  };
  const rows = ({ stacks }) =>
    stacks
      .slice(1)
      .map(({ hypotheses }) => hypotheses.map(({ output, total, fate }) => `${output} ${total} ${fate}`));
  // Starting with "b" jumps one word, and expects to jump two back and one over it again.
  expect(rows(search(1))).toEqual([
    ["x -10 kept", "y -14 pruned"],
    ["x y -10 kept", "w -12 recombined"],
  ]);
  expect(rows(search(2))).toEqual([
    ["x -10 kept", "y -14 kept"],
    ["x y -10 kept", "w -12 recombined", "y x -13 kept"],
  ]);
  expect(search(1)).toMatchObject({ stackSize: 1, stacks: [{}, { cutoff: -10 }, { cutoff: null }] });
});

test.each(Array.from({ length: 20 }, (_, seed) => seed))(
  "only the stack's size prunes (seed %i)",
  async (seed) => {
    const example = await randomCase(seed);
    const { model, weights, words, distortionLimit } = example;
    const watch = (stackSize) =>
      new WatchedSearch(
        new Decoder(model, { ...SETTINGS, weights, distortionLimit, stackSize }),
        words,
      ).trace(1000);
    const size = 1 + (seed % 4);
    for (const { counts, hypotheses } of watch(size).stacks) {
      expect(counts.unscored).toBe(0);
      expect(counts.kept).toBe(Math.min(size, counts.kept + counts.pruned));
      const totals = (wanted) => hypotheses.filter(({ fate }) => fate === wanted).map(({ total }) => total);
      expect(Math.min(...totals("kept"))).toBeGreaterThan(Math.max(...totals("pruned")) - 1e-4);
    }
    expect(watch(2000).winner.score).toBeCloseTo(Math.max(...enumerate(example).values()), 3);
  },
);
