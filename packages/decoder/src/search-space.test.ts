import { expect, test } from "vitest";
import { Decoder } from "./decoder.js";
import { enumerate, randomCase, UNPRUNED } from "./enumeration.fixture.js";

test.each([0, 1, 2, 3, 4, 5, 6, 7])(
  "an unpruned search space has every translation, at its score (seed %i)",
  async (seed) => {
    const example = await randomCase(seed);
    const { model, weights, words, distortionLimit } = example;
    const { arcs } = new Decoder(model, {
      ...UNPRUNED,
      weights,
      distortionLimit,
      isLimitFixed: true,
    }).searchSpace(words);
    const best = [new Map([["", 0]])];
    for (const { from, to, option, score } of arcs) {
      best[to] ??= new Map();
      for (const [before, sum] of best[from]) {
        const text = `${before} ${option.words.join(" ")}`.trim();
        best[to].set(text, Math.max(sum + score, best[to].get(text) ?? -Infinity));
      }
    }
    const expected = [...enumerate(example)].map(([text, score]) => [text, expect.closeTo(score, 3)]);
    expect(Object.fromEntries(best.at(-1))).toEqual(Object.fromEntries(expected));
  },
);
