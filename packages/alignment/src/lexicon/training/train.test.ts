import { UsageError } from "@phrasemill/runtime";
import fc from "fast-check";
import { expect, test } from "vitest";
import { model1Baselines } from "../../models/model1-baseline.js";
import { corpusOf, enumerate, forAllSets, samplePairs, subsets, tinyPairs } from "../lexicon.fixture.js";
import { scoreLexicon } from "../score.js";
import { trainLexicon } from "./train.js";

const NO_PRIOR = forAllSets(Infinity);
const settings = fc.record({
  features: subsets,
  thresholds: fc.integer({ min: 1, max: 3 }).map(forAllSets),
  variances: fc.constantFrom(0.1, 5, Infinity).map(forAllSets),
  seed: fc.nat(100),
});

test.each(["trans", "targets"] as const)(
  "one %s constraint of 0.6 leaves the other translations of please 0.2 each",
  async (set) => {
    const counts = { kudasai: 6, onegaishimasu: 3, douzo: 1 };
    const corpus = corpusOf(
      Object.entries(counts).flatMap(([word, count]) => Array(count).fill(["please", word])),
    );
    const options = { features: [set], thresholds: forAllSets(4), variances: NO_PRIOR, iterations: 60 };
    const { lexicon } = await trainLexicon(corpus, options);
    for (const [word, probability] of Object.entries({ kudasai: 0.6, onegaishimasu: 0.2, douzo: 0.2 })) {
      expect(1 / (await scoreLexicon(lexicon, corpusOf([["please", word]], corpus))).summed).toBeCloseTo(
        probability,
        6,
      );
    }
  },
);

test.each([Infinity, 2])(
  "at convergence with variance %d, expectations miss their targets by λ/σ²",
  async (variance) => {
    // Every target sentence follows every source sentence, so that no weight has to run off to infinity.
    const targets = ["x x", "x y", "y x", "y y"];
    const pairs = ["a", "b", "a b", "b a"].flatMap((source, row) =>
      targets.flatMap((target, column) => Array(row === column ? 3 : 2).fill([source, target])),
    );
    const corpus = corpusOf(pairs);
    const options = { thresholds: forAllSets(1), variances: forAllSets(variance) };
    const largestMiss = async (iterations: number) => {
      const { weights, gaps } = enumerate(
        (await trainLexicon(corpus, { ...options, iterations })).lexicon,
        corpus,
      );
      expect(weights.size).toBe(6 + 2 + 6 + 9);
      return Math.max(
        ...[...weights].map(([name, weight]) =>
          Math.abs((gaps.get(name) as number) - Math.log(weight) / variance),
        ),
      );
    };
    expect(await largestMiss(1)).toBeGreaterThan(0.1);
    expect(await largestMiss(5000)).toBeLessThan(1e-3);
  },
);

test("the factorised sum equals the naive one, on training and held-out pairs", async () => {
  await fc.assert(
    fc.asyncProperty(tinyPairs, tinyPairs, settings, async (pairs, others, options) => {
      const corpus = corpusOf(pairs);
      const heldOut = corpusOf([...others, pairs[0]], corpus);
      const { lexicon, report } = await trainLexicon(corpus, { ...options, heldOut, iterations: 3 });
      const last = report.restarts[0].iterations[2];
      for (const [perplexity, scored] of [
        [last.training, corpus],
        [last.heldOut, heldOut],
      ] as const) {
        const { words, summed, viterbi } = enumerate(lexicon, scored);
        expect(perplexity).toEqual({
          words,
          unknownWords: scored.target.tokens.length - words,
          summed: expect.closeTo(Math.exp(-summed / words), 6),
          viterbi: expect.closeTo(Math.exp(-viterbi / words), 6),
        });
      }
    }),
    { seed: 1, numRuns: 80 },
  );
});

test("the objective never falls", async () => {
  await fc.assert(
    fc.asyncProperty(tinyPairs, settings, async (pairs, options) => {
      const { iterations } = (await trainLexicon(corpusOf(pairs), { ...options, iterations: 60 })).report
        .restarts[0];
      for (const [before, { objective }] of iterations.slice(1).entries()) {
        expect(objective).toBeGreaterThan(iterations[before].objective - 1e-7);
      }
    }),
    { seed: 2, numRuns: 80 },
  );
});

test("each set has its own threshold", async () => {
  const corpus = corpusOf([
    ["a b", "x y"],
    ["a", "x"],
  ]);
  const counts = async (options: object) =>
    (await trainLexicon(corpus, { ...options, iterations: 1 })).report.featureCounts;
  expect(await counts({ thresholds: forAllSets(1) })).toEqual({ trans: 6, targets: 2, prev: 4, zen: 6 });
  expect(await counts({ thresholds: forAllSets(2) })).toEqual({ trans: 2, targets: 1, prev: 1, zen: 2 });
  expect(await counts({ features: ["trans", "prev"], thresholds: { prev: 2 } })).toEqual({
    trans: 6,
    targets: 0,
    prev: 1,
    zen: 0,
  });
});

test("restarts differ, the best on held-out pairs is kept, and threads change nothing", async () => {
  const corpus = corpusOf(samplePairs("train", 100));
  const options = { heldOut: corpusOf(samplePairs("dev", 30), corpus), restarts: 3, iterations: 4 };
  const alone = await trainLexicon(corpus, { ...options, threads: 1 });
  const finals = alone.report.restarts.map(({ iterations }) => iterations[3].heldOut?.summed as number);
  expect(new Set(finals).size).toBe(3);
  expect((await scoreLexicon(alone.lexicon, options.heldOut)).summed).toBe(Math.min(...finals));
  expect((await trainLexicon(corpus, { ...options, threads: 2 })).report).toEqual(alone.report);
});

test("held-out perplexity is below Model 1's on the same words", async () => {
  const corpus = corpusOf(samplePairs("train", 1000));
  const heldOut = corpusOf(samplePairs("dev", 100), corpus);
  const perplexity = await scoreLexicon((await trainLexicon(corpus)).lexicon, heldOut);
  const { plain, smoothed } = await model1Baselines(corpus, heldOut, heldOut);
  expect(perplexity.words).toBe(plain.test.words);
  expect(perplexity.summed).toBeLessThan(Math.min(plain.test.summed, smoothed.test.summed));
});

test("Model 1's baseline gives the probabilities worked out for two pairs", async () => {
  // NULL stays at 1/2 for either word, and t(x | a) = t(y | b) = 1.
  const corpus = corpusOf([
    ["a", "x"],
    ["b", "y"],
  ]);
  const { plain } = await model1Baselines(corpus, corpus, corpusOf([["a", "y"]], corpus));
  expect([plain.dev.summed, plain.dev.viterbi, plain.test.summed]).toEqual(
    [4 / 3, 2, 4].map((value) => expect.closeTo(value, 5)),
  );
});

test("an aborted run stops", async () => {
  const controller = new AbortController();
  const options = { iterations: 1e6, signal: controller.signal, onProgress: () => controller.abort() };
  await expect(trainLexicon(corpusOf(samplePairs("train", 50)), options)).rejects.toMatchObject({
    name: "AbortError",
  });
});

test.each([{ features: [] }, { thresholds: { zen: 0 } }, { variances: { prev: 0 } }, { restarts: 0 }])(
  "%j is refused",
  async (options) => {
    await expect(trainLexicon(corpusOf([["a", "x"]]), options)).rejects.toThrow(UsageError);
  },
);
