import fc from "fast-check";
import { expect, it } from "vitest";
import { BLEU_SMOOTHING_METHODS } from "./bleu-statistics.js";
import { explainBleu } from "./explain-bleu.js";

it("clips a count at the most that one reference has", () => {
  const { orders, referenceLength, brevityPenalty } = explainBleu(
    "The the the cat",
    ["the cat saw the dog.", "the cat sat down there"],
    { lowercase: true },
  );
  expect(orders[0].ngrams).toEqual([
    { words: ["the"], positions: [0, 1, 2], referenceCount: 2, matches: 2 },
    { words: ["cat"], positions: [3], referenceCount: 1, matches: 1 },
  ]);
  expect([referenceLength, brevityPenalty]).toEqual([5, Math.exp(1 - 5 / 4)]);
});

it("lists n-grams and precisions that add up to the metric's own score", () => {
  const text = fc.array(fc.constantFrom("a", "b", "c"), { maxLength: 9 }).map((words) => words.join(" "));
  fc.assert(
    fc.property(
      text,
      fc.array(text, { minLength: 1, maxLength: 3 }),
      fc.constantFrom(...BLEU_SMOOTHING_METHODS),
      (hypothesis, references, smoothing) => {
        const { orders, brevityPenalty, score } = explainBleu(hypothesis, references, { smoothing });
        for (const { ngrams, matches, total } of orders) {
          expect(ngrams.reduce((sum, ngram) => sum + ngram.matches, 0)).toBe(matches);
          expect(ngrams.flatMap(({ positions }) => positions)).toHaveLength(total);
        }
        const mean = orders.reduce(
          (product, { precision }) => product * precision ** (1 / orders.length),
          Math.sign(orders.length),
        );
        expect(brevityPenalty * mean).toBeCloseTo(score, 9);
      },
    ),
    { seed: 1, numRuns: 200 },
  );
});
