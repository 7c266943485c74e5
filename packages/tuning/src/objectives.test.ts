import { BLEU_STATISTICS, chrf } from "@phrasemill/evaluation";
import { expect, test } from "vitest";
import { OBJECTIVES } from "./objectives.js";
import { tune } from "./tune.js";

const REFERENCE = "the old man walks to the harbour";
const metric = chrf();
const statisticsOf = (text) => metric.withReferences([REFERENCE])(text);
const rowOf = (text) => [...Array(BLEU_STATISTICS).fill(7), ...statisticsOf(text)];
const scoreOf = (text) => OBJECTIVES.chrf.score(Float64Array.from(rowOf(text)));
const [SHORT, PADDED] = [
  "the old man goes to a port",
  "the old man goes or walks to a port, a town, a harbour",
];

test("the chrF objective is chrF itself, until padding would raise that", () => {
  expect(scoreOf(SHORT)).toBeCloseTo(metric.score(statisticsOf(SHORT)), 5);
  expect(metric.score(statisticsOf(PADDED))).toBeGreaterThan(metric.score(statisticsOf(SHORT)));
  expect(scoreOf(`${REFERENCE} and so on and on`)).toBeLessThan(scoreOf("the old man walks to the"));
});

test.each(["mira", "mert"])(
  "%s follows chrF where BLEU ties, and keeps a weight above its floor",
  async (tuner) => {
    const list = Float32Array.from([0, 1, ...rowOf("a young girl runs from a house"), 1, 0, ...rowOf(SHORT)]);
    const decode = async () => Array.from({ length: 20 }, () => list);
    const options = { tuner, metric: "chrf", rounds: 1, seed: 1, threads: 1 };
    const { weights } = await tune(Float64Array.of(-0.2, 0.2), decode, options);
    expect(weights[0]).toBeGreaterThan(weights[1]);
    const floors = Float64Array.of(-Infinity, 0.15);
    expect(
      (await tune(Float64Array.of(-0.2, 0.2), decode, { ...options, floors })).weights[1],
    ).toBeGreaterThanOrEqual(0.15);
  },
);
