import { Random } from "@phrasemill/statistics";
import { expect, test } from "vitest";
import { lineSearch } from "./mert.js";
import { CandidatePool, corpusQuality, dotProduct } from "./nbest-pool.js";
import { tune } from "./tune.js";

const HIDDEN_WEIGHTS = Float64Array.of(1, -2, 0.5);

/** Translations whose n-gram matches grow with their score under the hidden weights. */
function randomRows(seed, sentences, size) {
  const random = new Random(seed);
  return Array.from({ length: sentences }, () =>
    Array.from({ length: size }, () => {
      const values = Float32Array.from(HIDDEN_WEIGHTS, () => 4 * random.next() - 2);
      const quality = 0.5 + dotProduct(values, 0, HIDDEN_WEIGHTS) / 15;
      return Float32Array.from([
        ...values,
        20,
        20,
        ...[20, 19, 18, 17].flatMap((total) => [Math.round(quality * total), total]),
      ]);
    }),
  );
}

const asList = (rows) => Float32Array.from(rows.flatMap((row) => [...row]));

function candidatesOf(sentences) {
  const pool = new CandidatePool(3, "bleu");
  pool.add(sentences.map(asList));
  return pool.candidates();
}

test("the pool keeps each translation once", () => {
  const [rows] = randomRows(1, 1, 5);
  const pool = new CandidatePool(3, "bleu");
  expect([pool.add([asList(rows.slice(0, 3))]), pool.add([asList(rows.slice(1))])]).toEqual([3, 2]);
  expect(pool.candidates().rows).toEqual(asList(rows));
});

test.each([1, 2, 3, 4, 5])("the line search finds the best of a fine grid, or better (seed %i)", (seed) => {
  const candidates = candidatesOf(randomRows(seed, 6, 8));
  const origin = Float64Array.of(0.3, 0.4, -1);
  const direction = Float64Array.of(0.5, -1, 0.9);
  const bleuAt = (distance) =>
    corpusQuality(
      candidates,
      origin.map((weight, index) => weight + distance * direction[index]),
    );
  const { distance, quality: bleu } = lineSearch(candidates, origin, direction);
  expect(bleuAt(distance)).toBeCloseTo(bleu, 9);
  for (let step = -500; step <= 500; step++) expect(bleuAt(step / 50)).toBeLessThanOrEqual(bleu + 1e-9);
});

test.each(["mira", "mert"])(
  "%s nearly reaches the hidden weights' BLEU, the same on any threads",
  async (tuner) => {
    const sentences = randomRows(7, 60, 40);
    const decode = async (weights) =>
      sentences.map((rows) =>
        asList(rows.toSorted((a, b) => dotProduct(b, 0, weights) - dotProduct(a, 0, weights)).slice(0, 10)),
      );
    const run = (threads) =>
      tune(Float64Array.of(-1, 1, 1), decode, { tuner, metric: "bleu", rounds: 6, seed: 1, threads });
    const { weights, bleuByRound } = await run(1);
    const all = candidatesOf(sentences);
    expect(bleuByRound[0]).toBeLessThan(40);
    expect(corpusQuality(all, weights)).toBeGreaterThan(corpusQuality(all, HIDDEN_WEIGHTS) - 1);
    expect((await run(2)).weights).toEqual(weights);
  },
);
