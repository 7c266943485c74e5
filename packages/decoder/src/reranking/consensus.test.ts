import { expect, test } from "vitest";
import { Decoder } from "../decoder.js";
import { modelOf } from "../models.fixture.js";
import { sumValues } from "../nbest/derivation.js";
import { CONSENSUS, EVIDENCE_SIZE, logExpectedBleu, withConsensus } from "./consensus.js";

test("bleu is smoothed BLEU against the mean counts: a worked example", () => {
  // Shares 3/4 and 1/4 give the mean counts 5: 7/4, 6: 3/4, "5 5": 3/4, "5 6": 3/4, "5 5 6": 3/4, and length 5/2.
  const [long, short] = logExpectedBleu([
    { words: [5, 5, 6], logProbability: Math.log(3) },
    { words: [5], logProbability: 0 },
  ]);
  expect(long).toBeCloseTo(Math.log((3.5 / 4) * (2.5 / 3) * (1.75 / 2)) / 4, 12);
  expect(short).toBeCloseTo(1 - 2.5, 12);
});

const entry = (source, target, score) => ({ source: [source], target: [...target], scores: [score] });
const decoderOf = (entries, weights) =>
  withConsensus(
    new Decoder(
      { ...modelOf(entries, { scoreNames: ["score"], longestSource: 1 }), rerankedValues: [CONSENSUS] },
      {
        weights,
        beam: 1000,
        tableLimit: 100,
        distortionLimit: 0,
        repairs: "none",
      },
    ),
  );
const wording = ({ phrases }) => phrases.flatMap(({ words }) => words).join("");

test("many similar translations outvote a lone best one", () => {
  const entries = [
    entry("a", "wxyz", 0),
    ...["pqrs", "pqrt", "pqru"].map((target, rank) => entry("a", target, -(rank + 1) / 64)),
  ];
  expect(wording(decoderOf(entries, { score: 1 }).decode(["a"])[0])).toBe("wxyz");
  expect(wording(decoderOf(entries, { score: 1, consensus: 6 }).decode(["a"])[0])).toBe("pqrs");
});

test("lists stay in order of score, scores stay weighted sums, and the best never depends on the length", () => {
  const entries = [..."abc"].flatMap((source, first) =>
    ["p", "q", "pr", "qs", "rst"].map((target, second) =>
      entry(source, target, -((first + 3 * second) % 7) / 64),
    ),
  );
  const weights = { score: 1, consensus: 6 };
  const decoder = decoderOf(entries, weights);
  const list = decoder.decode([..."abc"], 3 * EVIDENCE_SIZE);
  expect(list.length).toBeGreaterThan(EVIDENCE_SIZE);
  expect(list[0]).toEqual(decoder.decode([..."abc"])[0]);
  for (const [rank, derivation] of list.entries()) {
    const values = sumValues(derivation, new Float64Array(decoder.featureNames.length));
    const sum = decoder.featureNames.reduce(
      (total, name, at) => total + (weights[name] ?? 0) * values[at],
      0,
    );
    expect(derivation.score).toBeCloseTo(sum, 5);
    expect(derivation.score).toBeLessThanOrEqual(list[Math.max(0, rank - 1)].score);
  }
});
