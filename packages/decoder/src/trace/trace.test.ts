import { expect, test } from "vitest";
import { Decoder } from "../decoder.js";
import { randomCase, UNPRUNED } from "../enumeration.fixture.js";
import { modelOf } from "../models.fixture.js";
import { searchGraphAsDot } from "./dot.js";
import { WatchedSearch } from "./watched-search.js";

const SEEDS = Array.from({ length: 30 }, (_, seed) => seed);
const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);
const listed = ({ stacks }) => stacks.flatMap(({ hypotheses }) => hypotheses);

function decoderOf(rows, settings = {}) {
  const entries = rows.map(([source, target, score]) => ({
    source: source.split(" "),
    target: target.split(" "),
    scores: [score],
  }));
  const model = modelOf(entries, { scoreNames: ["score"], longestSource: 2 });
  return new Decoder(model, {
    ...UNPRUNED,
    weights: { score: 1, distortion: 1 },
    distortionLimit: 2,
    ...settings,
  });
}

const TABLE = [
  ["a", "x", -1],
  ["a", "y", -2],
  ["b", "z", -3],
  ["a b", "w", -5],
];

test("a search small enough to work out on paper", () => {
  const trace = new WatchedSearch(decoderOf(TABLE), ["a", "b"]).trace(10);
  expect(
    trace.options.map(({ start, end, translations }) => [
      start,
      end,
      translations.map(({ target }) => target),
    ]),
  ).toEqual([
    [0, 1, ["x", "y"]],
    [0, 2, ["w"]],
    [1, 2, ["z"]],
  ]);
  expect(trace.futureCosts.map(Object.values)).toEqual([
    [0, 1, -1],
    [0, 2, -4],
    [1, 2, -3],
  ]);
  // With no language model, only coverage and the last position tell hypotheses apart.
  expect(
    listed(trace).map(({ output, score, futureCost, fate }) => [output, score, futureCost, fate]),
  ).toEqual([
    ["", 0, -4, "kept"],
    ["x", -1, -3, "kept"],
    ["y", -2, -3, "recombined"],
    // It has jumped one word, and has "a" and a jump of two ahead of it.
    ["z", -4, -4, "kept"],
    ["x z", -4, 0, "kept"],
    ["w", -5, 0, "recombined"],
    ["z x", -7, 0, "kept"],
    ["z y", -8, 0, "recombined"],
  ]);
  expect(trace.winner).toMatchObject({ output: "x z", score: -4 });
});

test("in a tie, the winner's path is kept and unbroken", () => {
  const tied = [...TABLE.slice(0, 3), ["a", "v", -1], ["a b", "x z", -4], ["c", "u", -1]];
  const trace = new WatchedSearch(decoderOf(tied), ["a", "b", "c"]).trace(10);
  const path = listed(trace).filter(({ isOnWinningPath }) => isOnWinningPath);
  expect(path.map(({ fate }) => fate)).toEqual(path.map(() => "kept"));
  expect(path.slice(1).map(({ previous }) => previous)).toEqual(path.slice(0, -1).map(({ id }) => id));
  expect(path.at(-1).output).toBe(trace.winner.output);
  expect(listed(trace).filter(({ score, fate }) => score === -4 && fate === "recombined")).toHaveLength(1);
});

test.each(SEEDS)("a trace tells what an unwatched search does (seed %i)", async (seed) => {
  const { model, weights, words, distortionLimit } = await randomCase(seed);
  const beam = [2, 5, 12][seed % 3];
  const settings = {
    ...UNPRUNED,
    beam,
    beamThreshold: 4,
    distortionLimit,
    weights: seed % 4 ? weights : { ...weights, consensus: 30 },
  };
  const decoder = new Decoder(model, settings);
  const trace = new WatchedSearch(decoder, words).trace(Infinity);
  const [best] = new Decoder(model, settings).decode(words);
  expect(decoder.decode(words)).toEqual([best]);
  expect(trace.winner.output).toBe(best.phrases.flatMap((phrase) => phrase.words).join(" "));
  expect(sum(trace.winner.features.map(({ score }) => score))).toBeCloseTo(best.score, 4);
  expect(
    listed(trace)
      .filter(({ isOnWinningPath }) => isOnWinningPath)
      .slice(1),
  ).toMatchObject(trace.winner.phrases);

  const byId = new Map(listed(trace).map((hypothesis) => [hypothesis.id, hypothesis]));
  const candidates = trace.stacks.map((_, covered) => Number(covered === 0));
  for (const [covered, { hypotheses, counts, cutoff }] of trace.stacks.entries()) {
    expect(hypotheses.length).toBeLessThanOrEqual(beam);
    expect(sum(Object.values(counts))).toBe(candidates[covered]);
    for (const { previous, coverage, end: lastEnd, score, total, fate, recombinedInto } of hypotheses) {
      expect(sum(coverage)).toBe(covered);
      if (previous !== null) expect(byId.get(previous).fate).toBe("kept");
      if (fate === "recombined") {
        expect(byId.get(recombinedInto)).toMatchObject({ coverage, end: lastEnd, recombinedInto: null });
        expect(byId.get(recombinedInto).score).toBeGreaterThanOrEqual(score);
      } else {
        expect(fate).toBe(total < (cutoff ?? -Infinity) - 1e-9 ? "pruned" : "kept");
      }
      const gap = coverage.indexOf(false);
      for (const { start, end, count } of fate === "kept" ? trace.options : []) {
        const isNear =
          Math.abs(start - lastEnd) <= distortionLimit && (start === gap || end - gap <= distortionLimit);
        if (isNear && !coverage.slice(start, end).includes(true)) candidates[covered + end - start] += count;
      }
    }
  }

  const bestCover = (from, to) =>
    from === to
      ? 0
      : Math.max(
          ...trace.options
            .filter(({ start, end }) => start === from && end <= to)
            .map(({ end, translations }) => translations[0].estimate + bestCover(end, to)),
        );
  for (const { start, end, cost } of trace.futureCosts) expect(cost).toBeCloseTo(bestCover(start, end), 6);
});

test.each(SEEDS.slice(1, 10))(
  "a cut trace keeps its counts and all that it refers to (seed %i)",
  async (seed) => {
    const { model, weights, words } = await randomCase(seed);
    const decoder = new Decoder(model, {
      ...UNPRUNED,
      beam: 40,
      beamThreshold: 4,
      weights,
      distortionLimit: 5,
    });
    const search = new WatchedSearch(decoder, [...words, "b", "c"]);
    const [cut, whole] = [search.trace(1), search.trace(Infinity)];
    expect(listed(cut).length).toBeLessThan(listed(whole).length);
    expect(cut.stacks.map(({ counts }) => counts)).toEqual(whole.stacks.map(({ counts }) => counts));
    const ids = [null, ...listed(cut).map(({ id }) => id)];
    for (const { previous, recombinedInto } of listed(cut))
      expect(ids).toEqual(expect.arrayContaining([previous, recombinedInto]));
    expect(listed(cut)).toEqual(
      listed(whole).filter(({ id, isOnWinningPath }) => isOnWinningPath || ids.includes(id)),
    );
  },
);

test("a constraint's new words are spelt, and the trace survives JSON", () => {
  const constraints = [{ start: 0, end: 2, words: ["new", "term"], allowsLonger: false }];
  const trace = new WatchedSearch(decoderOf(TABLE), ["a", "b", "q"], { constraints }).trace(10);
  expect(trace.winner.output).toBe("new term q");
  expect(trace.options.map(({ isCopy }) => isCopy)).toEqual([false, true]);
  expect(trace.stacks[1].hypotheses).toEqual([]);
  expect(JSON.stringify(trace.futureCosts)).not.toContain("null");
});

test("the graph has an edge for each phrase and each recombination, and words stay text", () => {
  const dot = searchGraphAsDot(new WatchedSearch(decoderOf(TABLE), ["a", "b"]).trace(10));
  expect(dot.match(/-> \d+ \[label/g)).toHaveLength(7);
  expect(dot.match(/arrowhead=empty/g)).toHaveLength(3);
  expect(dot).toContain('0 -> 1 [label="a → x", color=blue');
  expect(searchGraphAsDot(new WatchedSearch(decoderOf(TABLE), ['"];\\N&lt;']).trace(1))).toContain(
    String.raw`label="\"];\\N&amp;lt;";`,
  );
});
