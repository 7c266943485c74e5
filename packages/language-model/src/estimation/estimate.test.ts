import { readdirSync } from "node:fs";
import { SENTENCE_END, UNKNOWN_WORD, Vocabulary } from "@phrasemill/corpus";
import { Random } from "@phrasemill/statistics";
import fc from "fast-check";
import { scratchFolder } from "test-files";
import { describe, expect, test } from "vitest";
import { estimateLanguageModel, SMOOTHING_NAMES } from "../index.js";
import { modelOf, skewedLines, stateAfter, textOf, worstSumError } from "../models.fixture.js";
import { singleDiscount } from "../smoothing/absolute.js";
import { goodTuringDiscounts } from "../smoothing/good-turing.js";
import { continuationCounts, kneserNey } from "../smoothing/kneser-ney.js";
import { RestaurantFranchise } from "../smoothing/pitman-yor.js";
import { countNgrams } from "./count.js";
import type { EstimateOptions } from "./estimate.js";

const lines = skewedLines(120, 1);
const spillFolder = scratchFolder()("");

async function probability(text: string[], options: EstimateOptions, context: string, word: string) {
  const { model, vocabulary } = await modelOf(text, options);
  return 10 ** model.score(stateAfter(model, [vocabulary.idOf(context)]), vocabulary.idOf(word));
}

describe.each(SMOOTHING_NAMES)("%s", (smoothing) => {
  test.each([[1], [2], [5], [9], [4, 0, 1], [3, 1, 1, 2]])(
    "sums to 1 in every state: order %i",
    async (order, ...prune) => {
      expect(worstSumError((await modelOf(lines, { order, smoothing, prune })).tables)).toBeLessThan(1e-5);
    },
  );

  test("sums to 1 on tiny, repetitive and duplicated text", async () => {
    const line = fc
      .array(fc.constantFrom("a", "b", "c", "<s>"), { maxLength: 6 })
      .map((words) => words.join(" "));
    const property = fc.asyncProperty(
      fc.array(line, { maxLength: 5 }),
      fc.nat(5),
      fc.nat(5),
      async (some, copies, order) => {
        const text = Array.from({ length: copies + 1 }, () => some).flat();
        expect(worstSumError((await modelOf(text, { order: order + 1, smoothing })).tables)).toBeLessThan(
          1e-5,
        );
      },
    );
    await fc.assert(property, { seed: 1, numRuns: smoothing === "pitman-yor" ? 8 : 60 });
  });
});

describe("worked by hand", () => {
  // 5 words, the end and the unknown word make 7 outcomes. Of 8 bigrams, 6 occur once, 1 twice, 1 three times.
  const text = ["the cat sat", "the cat ran", "the dog"];
  const bigram = (smoothing: EstimateOptions["smoothing"], word: string) =>
    probability(text, { order: 2, smoothing }, "the", word);
  const discount = 6 / (6 + 2 * 1);

  test("mle and add-one", async () => {
    expect(await bigram("mle", "cat")).toBeCloseTo(2 / 3, 6);
    expect(await bigram("mle", "sat")).toBeLessThan(1e-90);
    expect(await bigram("add-one", "cat")).toBeCloseTo(3 / 10, 6);
    expect(await bigram("add-one", "sat")).toBeCloseTo(1 / 10, 6);
  });

  test("absolute discounting backs off to plain counts, and Kneser-Ney to continuation counts", async () => {
    const plain = (2 - 0.6) / 11 + (0.6 * 6) / 11 / 7;
    const continued = (1 - 0.5) / 8 + (0.5 * 6) / 8 / 7;
    expect(await bigram("absolute", "cat")).toBeCloseTo((2 - discount + 2 * discount * plain) / 3, 6);
    expect(await bigram("kneser-ney", "cat")).toBeCloseTo((2 - discount + 2 * discount * continued) / 3, 6);
  });

  test("Good-Turing keeps a reliable estimate, and backs off for unseen words only", async () => {
    const seen = Float64Array.of(0, 10_000, 1000, 400, 200, 100, 60, 40, 0, 20);
    const discounts = goodTuringDiscounts(seen);
    expect(1 - discounts[1]).toBeCloseTo((2 * 1000) / 10_000, 9);
    expect(discounts.subarray(1).every((lost, index) => lost > 0 && lost < index + 1)).toBe(true);
    expect(await bigram("good-turing", "cat")).toBeLessThan(2 / 3);
    const twins = ["a b", "a c", "c c c c"];
    const options = { order: 2, smoothing: "good-turing" } as const;
    expect(await probability(twins, options, "a", "b")).toBe(await probability(twins, options, "a", "c"));
  });
});

async function gather(items) {
  const all = [];
  for await (const item of items) all.push(item);
  return all;
}

test("with strength 0 and one table a word, Pitman-Yor is Kneser-Ney", async () => {
  const { text, vocabulary } = textOf(lines);
  const levels = await gather(countNgrams(text, vocabulary.size, 4));
  // Draws of 0 always choose an existing table.
  const franchise = new RestaurantFranchise(levels, 0.01, Object.assign(new Random(1), { next: () => 0 }));
  const { discounts, strengths } = franchise.restaurants;
  strengths.fill(0);
  for (const group of discounts.keys()) {
    const depth = Math.ceil(group / franchise.groupsPerLength);
    discounts[group] = singleDiscount(continuationCounts(levels[depth], levels[depth + 1]))[1];
  }
  await franchise.seatText();
  await franchise.sweep();
  const discounted = levels.map((level) => new Float32Array(level.words.length));
  franchise.addDiscounted(discounted, 1);
  const expected = await gather(kneserNey(countNgrams(text, vocabulary.size, 4), {}));
  expect(discounted).toEqual(expected.map((level) => level.discounted));
});

test.each([[[]], [[0, 0, 1]]])(
  "spilling to disk changes nothing and leaves no file (pruning %j)",
  async (prune) => {
    const { text, vocabulary } = textOf(lines);

    const spilled = await estimateLanguageModel(text, vocabulary.size, { prune, spillFolder });
    expect(spilled).toEqual(await estimateLanguageModel(text, vocabulary.size, { prune }));
    expect(readdirSync(spillFolder)).toEqual([]);
    await expect(
      estimateLanguageModel(text, vocabulary.size, { spillFolder: `${spillFolder}/none` }),
    ).rejects.toThrow(/none: /);
  },
);

test("Pitman-Yor depends on its seed alone", async () => {
  const cells = async (seed: number) =>
    (await modelOf(lines, { order: 3, smoothing: "pitman-yor", seed })).tables.cells;
  expect(await cells(1)).toEqual(await cells(1));
  expect(await cells(1)).not.toEqual(await cells(2));
});

test("pruning keeps the n-grams seen more often than their threshold", async () => {
  const kept = (length: number, threshold: number) => {
    const all = lines.flatMap((line) => {
      const words = `<s> ${line} </s>`.split(/ +/);
      return words.slice(length - 1).map((_, start) => words.slice(start, start + length).join(" "));
    });
    return new Set(all.filter((ngram) => all.filter((other) => other === ngram).length > threshold)).size;
  };
  const { tables } = await modelOf(lines, { order: 4, prune: [0, 1, 2] });
  expect(tables.ngramCounts).toEqual([kept(1, 0) + 1, kept(2, 1), kept(3, 2), kept(4, 2)]);
});

test("ids that the text lacks score as the unknown word", async () => {
  const { model } = await modelOf(lines, {}, new Vocabulary(["unused"]));
  const unknown = model.score(model.startState, UNKNOWN_WORD);
  for (const word of [3, 1e6, -1]) expect(model.score(model.startState, word)).toBe(unknown);
  expect(model.score(model.startState, SENTENCE_END)).toBeGreaterThan(unknown);
});

test.each([
  { order: 0 },
  { order: 10 },
  { smoothing: "toString" },
  { prune: [1, 0] },
  { order: 1, prune: [0, 0] },
])("refuses %o", (options) =>
  expect(modelOf(lines, options as EstimateOptions)).rejects.toMatchObject({ name: "UsageError" }),
);
