import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { BLEU_STATISTICS, BleuReference, bleu, bleuFromStatistics, corpusScore } from "../index.js";
import { TOKENIZE } from "../tokenizers/bleu-tokenizers.js";
import { sentenceScore } from "./metrics.fixture.js";

function bruteForceStatistics(hypothesis: number[], references: number[][]) {
  const ngrams = (words: number[], order: number) =>
    words.slice(order - 1).map((_, start) => words.slice(start, start + order).join());
  const count = (list: string[], ngram: string) => list.filter((other) => other === ngram).length;
  const gap = (length: number) => Math.abs(length - hypothesis.length);
  const [closest] = references.map(({ length }) => length).sort((a, b) => gap(a) - gap(b) || a - b);
  const byOrder = [1, 2, 3, 4].flatMap((order) => {
    const own = ngrams(hypothesis, order);
    const clipped = [...new Set(own)].map((ngram) =>
      Math.min(count(own, ngram), Math.max(...references.map((words) => count(ngrams(words, order), ngram)))),
    );
    return [clipped.reduce((sum, matches) => sum + matches, 0), own.length];
  });
  return [hypothesis.length, closest, ...byOrder];
}

test("statistics on ids equal brute force, hypothesis after hypothesis", () => {
  const sentences = fc.array(fc.array(fc.integer({ min: -1, max: 2 })), { minLength: 1, maxLength: 3 });
  fc.assert(
    fc.property(sentences, sentences, (references, hypotheses) => {
      const reference = new BleuReference(references);
      const out = new Int32Array(BLEU_STATISTICS + 2).fill(7);
      for (const hypothesis of hypotheses) {
        reference.statistics(hypothesis, out, 1);
        expect([...out]).toEqual([7, ...bruteForceStatistics(hypothesis, references), 7]);
      }
    }),
    { seed: 1, numRuns: 300 },
  );
});

test("fractional counts follow the formula, and nothing scores 0", () => {
  const expected =
    100 * Math.exp(1 - 6 / 4.5) * ((3 / 4.5) * (1.5 / 3.5) * (0.5 / 2.5) * (0.25 / 1.5)) ** 0.25;
  expect(bleuFromStatistics([4.5, 6, 3, 4.5, 1.5, 3.5, 0.5, 2.5, 0.25, 1.5])).toBeCloseTo(expected, 10);
  expect(bleuFromStatistics(new Float64Array(BLEU_STATISTICS))).toBe(0);
});

describe("a sentence with matches 4/5, 2/4, 0/3 and 0/2", () => {
  test.each([
    ["none", 0],
    ["exp", (4 / 5) * (2 / 4) * (0.5 / 3) * (0.25 / 2)],
    ["floor", (4 / 5) * (2 / 4) * (0.1 / 3) * (0.1 / 2)],
    ["add-k", (4 / 5) * (3 / 5) * (1 / 4) * (1 / 3)],
  ] as const)("under %s smoothing", (smoothing, product) => {
    expect(sentenceScore(bleu({ smoothing }), "a b x d e", ["a b c d e"])).toBeCloseTo(
      100 * product ** 0.25,
      10,
    );
  });
});

test("a short sentence scores only with the effective order", () => {
  expect(sentenceScore(bleu(), "thank you", ["thank you"])).toBe(0);
  expect(sentenceScore(bleu({ effectiveOrder: true }), "thank you", ["thank you"])).toBe(100);
});

test("the signature names every setting", async () => {
  const metric = bleu({ lowercase: true, tokenize: "intl", smoothing: "add-k", smoothingValue: 2 });
  expect(await corpusScore(metric, ["A __proto__ c d"], [["a __PROTO__ c d"], ["e"]])).toMatchObject({
    score: 100,
    signature: "nrefs:2|case:lc|eff:no|tok:intl|smooth:add-k[2.00]|version:2.6.0",
  });
});

test("texts of unequal length, and a value that the smoothing would ignore, are refused", async () => {
  await expect(corpusScore(bleu(), ["a"], [["a", "b"]])).rejects.toThrow(/2 sentences.* has 1/);
  expect(() => bleu({ smoothingValue: 1 })).toThrow(/takes no value/);
});

test.each([
  ["13a", "It's 3.5-4,000 (well-known), &quot;ok&quot;.", `It's 3.5 - 4,000 ( well-known ) , " ok " .`],
  ["intl", "«Ja», 3,5€ l'an 2020.", "« Ja » , 3,5 € l ' an 2020."],
  ["zh", "他说“ok”。𠀀𠀀", "他 说 “ ok ” 。 𠀀𠀀"],
  ["char", "a😀 b", "a 😀 b"],
  ["none", "a\u001fb\u0085c\ufeffd\u00a0e", "a b c\ufeffd e"],
] as const)("the %s tokeniser", (name, text, tokens) => {
  expect(TOKENIZE[name](text)).toEqual(tokens.split(" "));
});
