import { scratchFolder } from "test-files";
import { expect, it } from "vitest";
import { explainBackoff, explainSmoothing, SMOOTHING_NAMES, writeArpa } from "../index.js";
import { arpaEntries, modelOf, skewedLines } from "../models.fixture.js";

const scratch = scratchFolder();
const training = skewedLines(60, 1);
const lines = [...training.slice(0, 3), ...skewedLines(4, 2), "w1 new w2 w1"];
const wordsOf = (sentences) => sentences.flatMap(({ words }) => words);

it("gives a Kneser-Ney sum that was worked by hand", async () => {
  const options = { order: 2, smoothing: "kneser-ney" } as const;
  const [{ words }] = await explainSmoothing(["the house", "the book", "a book"], ["the book"], options);
  // Five bigrams are seen once and two twice; three words follow one other word, and two follow two.
  const [bigramDiscount, unigramDiscount] = [5 / 9, 3 / 7];
  const unigram = (2 - unigramDiscount) / 7 + ((5 * unigramDiscount) / 7) * (1 / 6);
  expect(words[1].steps).toMatchObject([
    {
      ngram: ["the", "book"],
      count: 1,
      total: 2,
      followers: 2,
      discount: bigramDiscount,
      probability: expect.closeTo((1 - bigramDiscount) / 2 + bigramDiscount * unigram, 6),
    },
    {
      ngram: ["book"],
      count: 2,
      continuationCount: 2,
      total: 7,
      followers: 5,
      discount: unigramDiscount,
      lowerOrder: 1 / 6,
    },
  ]);
  expect(words[0].steps[1]).toMatchObject({ ngram: ["the"], count: 2, continuationCount: 1 });
});

it.each(SMOOTHING_NAMES)("adds up to the scores of the %s model itself", async (smoothing) => {
  const options = { order: 3, smoothing, tokenized: true };
  const words = wordsOf(await explainSmoothing(training, lines, options));
  const { model, vocabulary } = await modelOf(training, options);
  const queried = wordsOf(await explainBackoff(model, vocabulary, lines, options));
  expect(words).toMatchObject(
    queried.map(({ word, unknown, score }) => ({ word, unknown, score: expect.closeTo(score, 4) })),
  );
  const marked = training.map((line) => ["<s>", ...line.split(" ").filter(Boolean), "</s>"]);
  for (const { score, steps } of words) {
    expect(steps[0].probability).toBeCloseTo(10 ** score, 9);
    for (const {
      ngram,
      count,
      continuationCount,
      total,
      discount,
      share,
      backoffWeight,
      lowerOrder,
      probability,
    } of steps) {
      const before = marked.flatMap((line) =>
        line.flatMap((_, at) =>
          ngram.every((word, offset) => line[at + offset] === word) ? [line[at - 1]] : [],
        ),
      );
      expect(count).toBe(before.length);
      if (continuationCount !== undefined) expect(continuationCount).toBe(new Set(before).size);
      if (discount !== undefined && total > 0)
        expect(share).toBeCloseTo(((continuationCount ?? count) - discount) / total, 6);
      expect(share + backoffWeight * lowerOrder).toBeCloseTo(probability, 6);
    }
  }
});

it("names the entries of the ARPA file that make up a score", async () => {
  const { model, vocabulary, tables } = await modelOf(training, { order: 4, prune: [0, 0, 1] });
  await writeArpa(tables, vocabulary, scratch("model.arpa"));
  const entries = await arpaEntries(scratch("model.arpa"));
  const words = wordsOf(await explainBackoff(model, vocabulary, lines, { tokenized: true }));
  expect(Math.max(...words.map(({ steps }) => steps.length))).toBe(4);
  for (const { score, steps } of words) {
    expect(steps.reduce((sum, step) => sum + step.score, 0)).toBeCloseTo(score, 9);
    for (const { ngram, isListed, score } of steps) {
      expect(entries.has(ngram.join(" "))).toBe(isListed);
      expect(score).toBeCloseTo(
        isListed ? entries.get(ngram.join(" "))[0] : (entries.get(ngram.slice(0, -1).join(" "))?.[1] ?? 0),
        4,
      );
    }
  }
});

it("refuses a long text, and training text without words", async () => {
  await expect(explainSmoothing(training, Array(1001).fill("w1"))).rejects.toThrow("at most 2000 words");
  await expect(explainSmoothing([""], lines)).rejects.toThrow("has no words");
});

it.each([
  [["a b", "b"], []],
  [["a b", "b", " "], [expect.stringContaining("line 3 of the training text is blank")]],
])("warns of a blank line, which a count by hand would miss: %j", async (training, expected) => {
  const warnings = [];
  await explainSmoothing(training, ["a"], { order: 2, onWarning: (text) => warnings.push(text) });
  expect(warnings).toEqual(expected);
});
