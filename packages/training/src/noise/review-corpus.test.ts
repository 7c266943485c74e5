import { scratchFolder } from "test-files";
import { samplePairs } from "test-training";
import { expect, test } from "vitest";
import { noisySample } from "./noise.fixture.js";
import { NOISE_REASONS } from "./reasons.js";
import { reviewCorpus } from "./review-corpus.js";

const file = scratchFolder();

async function review(input) {
  const warnings = [];
  const { rejected } = await reviewCorpus(input, { threads: 1, onWarning: (text) => warnings.push(text) });
  return { rejected: [...rejected()], warnings };
}

const asFiles = (sources, targets) => ({
  source: file("a.txt", sources.map(({ source }) => `${source}\n`).join("")),
  target: file("b.txt", targets.map(({ target }) => `${target}\n`).join("")),
});

test.each([20, 60, 200, 1000])("a clean corpus of %i pairs loses none", async (count) => {
  expect(await review(samplePairs(count))).toEqual({ rejected: [], warnings: [] });
});

test("most pairs of each kind of noise are found and named, and hardly a good one is lost", async () => {
  const { pairs, reasons } = noisySample(1000);
  const { rejected } = await review({ pairs });
  for (const reason of NOISE_REASONS) {
    const found = rejected.filter(({ line, skipped }) => reasons[line - 1] === reason && skipped === reason);
    expect(found.length, reason).toBeGreaterThan(reason === "cut short" ? 25 : 40);
  }
  expect(rejected.filter(({ line }) => reasons[line - 1] === undefined).length).toBeLessThan(4);
});

test("texts that are rightly the same stay", async () => {
  const same = [
    "OK",
    "Anna",
    "Hotel",
    "Berlin, Hamburg, Kiel",
    "File Transfer Protocol",
    "3 + 4 = 7",
    "%s: %d",
  ];
  const pairs = [
    ...samplePairs(300).pairs,
    ...[...same, "Ich habe einen Hund."].map((text) => ({ source: text, target: text })),
  ];
  expect((await review({ pairs })).rejected).toMatchObject([{ line: 308, skipped: "untranslated" }]);
});

test("between two variants of a language, copies are translations", async () => {
  const pairs = samplePairs(300).pairs.map(({ target }) => ({
    source: target,
    target: target.replaceAll(" is ", " be ").replaceAll("he ", "hee "),
  }));
  expect((await review({ pairs })).rejected).toEqual([]);
});

test("a shift is named with its beginning and its distance, and only the lines before it stay", async () => {
  const { pairs } = samplePairs(615);
  const { rejected, warnings } = await review(asFiles(pairs.slice(0, 600), pairs.toSpliced(200, 15)));
  expect(warnings).toEqual([
    expect.stringMatching(/a\.txt: .* shifted from about line (19[89]|20\d) to line 600: .* 15 lines above/),
    expect.stringMatching(/most of the corpus looks wrong, beginning at .*, line (19[89]|20\d):/),
    expect.stringContaining("--unaligned"),
  ]);
  expect(Math.abs(rejected.length - 400)).toBeLessThan(5);
});

test("two unrelated texts of the same length are called so", async () => {
  const { pairs } = samplePairs(400);
  const { warnings } = await review(asFiles(pairs.slice(0, 200), pairs.slice(200).reverse()));
  expect(warnings).toEqual([
    expect.stringContaining("do not translate each other from about line 1 to line 200"),
    expect.stringContaining("no pair of the corpus looks like a translation"),
    expect.stringContaining("--unaligned"),
  ]);
});

test("a shift in a corpus that is too small to align is still seen", async () => {
  const pairs = Array.from({ length: 31 }, (_, at) => ({
    source: "ab ".repeat(3 + ((at * at * 7) % 17)),
    target: "cd ".repeat(3 + ((at * at * 7) % 17)),
  }));
  const { warnings } = await review(asFiles(pairs.slice(1), pairs.slice(0, 30)));
  expect(warnings).toEqual([expect.stringContaining("1 line below")]);
});
