import { fuzz } from "test-fuzz";
import { expect, test } from "vitest";
import { MODELS } from "./registry.js";
import { parseSchedule, trainSchedule } from "./schedule.js";
import { sum, tinyCorpus } from "./tiny.fixture.js";

/** Every ordered choice of three of six words, translated word for word. */
const WORD_FOR_WORD = [..."abcdef"].flatMap((first, _, all) =>
  all.flatMap((second) =>
    all
      .filter((third) => new Set([first, second, third]).size === 3)
      .map((third) => `${first} ${second} ${third} / ${`${first} ${second} ${third}`.toUpperCase()}`),
  ),
);
const long = (word: string) => Array.from({ length: 140 }, (_, index) => word + (index % 30)).join(" ");
const LOPSIDED = ["a / x", `a / ${long("x")}`, `${long("a")} / x`];

async function train(lines: string[], schedule: string, settings = {}) {
  const { context, pairs, sweep } = await tinyCorpus(lines);
  const all = { stages: parseSchedule(schedule), hardEm: false, tolerance: 0, seed: 1, ...settings };
  const { model, iterations } = await trainSchedule(context.direction, all, sweep);
  const links = pairs.map((pair) => {
    const positions = new Int32Array(pair.target.length);
    model.align(pair, positions);
    return [...positions];
  });
  return { model, iterations, pairs, links };
}

test.each([...MODELS])("%s learns a word-for-word corpus, by soft and hard EM", async (_, { schedule }) => {
  for (const hardEm of [false, true]) {
    const { links } = await train(WORD_FOR_WORD, schedule, { hardEm });
    // Under a sparse prior NULL may take over a word, so some stay unlinked; none may be linked wrongly.
    const offsets = links.flatMap((row) => row.flatMap((from, to) => (from < 0 ? [] : [from - to])));
    expect(new Set(offsets)).toEqual(new Set([0]));
    expect(offsets.length).toBeGreaterThan(0.8 * 3 * links.length);
  }
});

test.each([...MODELS.keys()])("%s alone gives lopsided pairs finite, repeatable results", async (name) => {
  const { model, iterations, pairs, links } = await train(LOPSIDED, `${name}:2`);
  for (const { logLikelihood } of iterations) expect(Number.isFinite(logLikelihood)).toBe(true);
  for (const pair of pairs) {
    const posteriors = new Float64Array((pair.source.length + 1) * pair.target.length);
    model.posteriors(pair, posteriors);
    expect(sum([...posteriors]) / pair.target.length).toBeCloseTo(1, 2);
  }
  expect((await train(LOPSIDED, `${name}:2`)).links).toEqual(links);
});

test("hard EM counts the best alignment alone", async () => {
  const { context, pairs, sweep } = await tinyCorpus(["a b / x y", "b a / y x x"], true);
  for (const name of ["ibm2", "diagonal", "hmm", "ibm3", "ibm4", "ibm5"]) {
    const model = MODELS.get(name)?.create(context);
    await model?.start?.(sweep);
    for (const pair of pairs) model?.expect(pair);
    const counts = [...context.table.counts];
    expect(sum(counts)).toBeCloseTo(5, 9);
    for (const count of counts) expect(count).toBeCloseTo(Math.round(count), 9);
    context.table.counts.fill(0);
  }
});

test("a stage ends at the first change under the tolerance", async () => {
  const { iterations } = await train(WORD_FOR_WORD, "ibm1:100", { tolerance: 0.001 });
  const history = iterations.map((report) => report.logLikelihood);
  const changes = history.slice(1).map((value, index) => Math.abs(1 - history[index] / value));
  expect(changes.findIndex((change) => change < 0.001)).toBe(changes.length - 1);
});

test.each(["", "ibm1", "ibm1:0", "ibm1:5,", "ibm9:5"])("the schedule %j is refused", (text) => {
  expect(() => parseSchedule(text)).toThrow(/schedule/);
});

test("a mangled schedule has steps that can run, or is refused", () =>
  fuzz(["ibm1:5,hmm:15, ibm4:3"], "UsageError", (text) => {
    for (const step of parseSchedule(text))
      expect(step).toSatisfy(
        ({ model, iterations }) => MODELS.has(model) && iterations >= 1 && iterations < 1e4,
      );
  }));
