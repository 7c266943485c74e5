import { expect, test } from "vitest";
import { bleu, compareSystems, corpusScore, ter } from "../index.js";

test("the paired test approaches the p of all possible swaps", async () => {
  const references = [Array(6).fill("a b c d e f")];
  const first = ["a b c d e f", "a b c d e x", "a b c d", "x b c d e f", "a b x d e f", "a b c d e f"];
  const second = ["a b c x e f", "a b c d e f", "a b", "x x c d e f", "a x x d e f", "a b c d e"];
  const gap = async (swaps: number) => {
    const dealt = (side: number) =>
      first.map((line, index) => (((swaps >> index) & 1) === side ? line : second[index]));
    const [one, other] = await Promise.all(
      [0, 1].map((side) => corpusScore(bleu(), dealt(side), references)),
    );
    return Math.abs(one.score - other.score);
  };
  const gaps = await Promise.all(Array.from({ length: 64 }, (_, swaps) => gap(swaps)));
  const exact = gaps.filter((value) => value >= gaps[0] - 1e-9).length / 64;
  const [[baseline, system, same]] = await compareSystems([bleu()], [first, second, first], references);
  expect(exact).toBeLessThan(0.5);
  expect(Math.abs((system.pValue as number) - exact)).toBeLessThan(0.015);
  expect(same.pValue).toBe(1);
  expect(baseline.pValue).toBeUndefined();
});

test("the interval of a proportion is the binomial one, and the seed fixes it", async () => {
  const hypotheses = Array.from({ length: 400 }, (_, line) => (line % 2 ? "yes" : "no"));
  const intervalOf = async (seed: number) => {
    const options = { confidence: true, seed, samples: 4000 };
    return (await compareSystems([ter()], [hypotheses], [Array(400).fill("yes")], options))[0][0].interval;
  };
  const interval = await intervalOf(1);
  expect(interval).toEqual({
    low: expect.closeTo(50 - 1.96 * 2.5, 0),
    high: expect.closeTo(50 + 1.96 * 2.5, 0),
  });
  expect(await intervalOf(1)).toEqual(interval);
});
