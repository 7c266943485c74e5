import { expect, test } from "vitest";
import { Decoder } from "../decoder.js";
import { enumerate, randomCase, UNPRUNED } from "../enumeration.fixture.js";

const DRAWS = 4000;

test.each([1, 2, 3, 4, 5, 6])(
  "derivations are drawn in proportion to exp(scale · score) (seed %i)",
  async (seed) => {
    const example = await randomCase(seed);
    const { model, weights } = example;
    const words = example.words.slice(-3);
    const best = enumerate({ ...example, words, distortionLimit: 2 });
    const decoder = new Decoder(model, { ...UNPRUNED, weights, distortionLimit: 2 });
    const [first, ...samples] = decoder.decode(words, 1, { samples: DRAWS, skipsValues: true });
    expect(first.score).toBeCloseTo(Math.max(...best.values()), 3);

    const drawn = new Map();
    for (const { phrases, score } of samples) {
      expect(score).toBeLessThan(best.get(phrases.flatMap(({ words }) => words).join(" ")) + 1e-3);
      const path = phrases.map(({ hypothesis }) => hypothesis).join();
      drawn.set(path, { score, count: (drawn.get(path)?.count ?? 0) + 1 });
    }
    const scale = 6 / decoder.weightSize;
    const total = [...drawn.values()].reduce((sum, { score }) => sum + Math.exp(scale * score), 0);
    for (const { score, count } of drawn.values()) {
      const expected = (DRAWS * Math.exp(scale * score)) / total;
      expect(Math.abs(count - expected)).toBeLessThan(3 + 4 * Math.sqrt(expected));
    }
  },
);
