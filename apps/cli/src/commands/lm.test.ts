import { existsSync } from "node:fs";
import { scratchFolder } from "test-files";
import { expect, test } from "vitest";
import { phrasemill } from "../cli.fixture.js";

const scratch = scratchFolder();
const text = scratch("text.txt", "The cat sat.\nThe dog sat.\n");

test("trains on raw text, and scores each word", () => {
  expect(
    phrasemill(["lm", "train", "--text", text, "--output", scratch("a.arpa"), "--order", "3"]).status,
  ).toBe(0);
  const result = JSON.parse(
    phrasemill(["lm", "score", "--lm", scratch("a.arpa"), "--json"], "The cat flew.\n\n").stdout,
  );
  const { words } = result.lines[0];
  expect(words.map(({ word, order, unknown }) => `${word} ${order} ${unknown}`)).toEqual([
    "The 2 false",
    "cat 3 false",
    "flew 1 true",
    ". 1 false",
    "</s> 2 false",
  ]);
  expect(result).toMatchObject({ sentences: 2, tokens: 6, unknownWords: 1 });
  expect(result.perplexity).toBeCloseTo(10 ** (-(result.lines[0].score + result.lines[1].score) / 6), 9);
  expect(result.perplexityWithoutUnknown).toBeCloseTo(10 ** (-(result.score - words[2].score) / 5), 9);
});

test("reports a literal marker, and mixes models", () => {
  const [first, second] = [scratch("first.arpa.gz"), scratch("second.arpa")];
  expect(phrasemill(["lm", "train", "--tokenized", "--output", first], "a b\na <s> b\n").stderr).toContain(
    "line 2: <s> is read as an ordinary word",
  );
  phrasemill(["lm", "train", "--text", text, "--output", second]);
  const mixed = phrasemill([
    "lm",
    "mix",
    "--lm",
    first,
    "--lm",
    second,
    "--text",
    text,
    "--output",
    scratch("mixed.arpa"),
  ]);
  expect(mixed.stdout).toMatch(/second\.arpa +1\.0000/);
});

const HOMEWORK = ["--tokenized", "--order", "2"];
const homework = scratch("homework.txt", "a b\na c\nb c\n");

test.each(["kneser-ney", "modified-kneser-ney"])(
  "%s with --discount gives what one works out by hand",
  (method) => {
    const flags = [...HOMEWORK, "--smoothing", method, "--discount", "0.75"];
    phrasemill(["lm", "train", "--text", homework, "--output", scratch("d.arpa"), ...flags]);
    const { lines } = JSON.parse(
      phrasemill(["lm", "score", "--lm", scratch("d.arpa"), "--json"], "a b").stdout,
    );
    // Of the 7 different bigrams, 2 end in b. The 4 continued words give up D each to 5 words, with <unk>.
    const unigram = (2 - 0.75) / 7 + (0.75 * 4) / 7 / 5;
    expect(10 ** lines[0].words[1].score).toBeCloseTo((1 - 0.75) / 2 + ((0.75 * 2) / 2) * unigram, 6);
    expect(phrasemill(["lm", "score", "--explain", "--train", homework, ...flags], "a b").stdout).toContain(
      "= (1 − 0.75) / 2 + 0.75 × 0.2643 = 0.3232",
    );
  },
);

test.each([
  ["1", ["(2 + 1) / (9 + 5) = 0.2143", "(0 + 1) / (9 + 5) = 0.07143", "(3 + 1) / (9 + 5) = 0.2857"]],
  ["2", ["(2 + 1) / (3 + 5) = 0.375", "(0 + 1) / (2 + 5) = 0.1429", "(0 + 1) / (0 + 5) = 0.2"]],
  ["3", ["(2 + 1) / (3 + 5) = 0.375", "(0 + 1) / (2 + 5) = 0.1429", "(0 + 1) / (0 + 5) = 0.2"]],
])("add-one of order %s is explained as (c + 1) / (N + V)", (order, sums) => {
  const flags = ["--explain", "--train", homework, "--smoothing", "add-one", "--order", order];
  const { stdout } = phrasemill(["lm", "score", ...flags], "a zebra");
  expect(stdout.match(/\(\d+ \+ 1\).*/g)).toEqual(sums);
  expect(stdout).toContain("V = 5 counts the training text's 3 different words");
});

test.each([
  [["train", "--text", text, "--discount", "1.5"], 2, "from 0 to 1"],
  [["train", "--text", text, "--discount", "0.5", "--smoothing", "add-one"], 2, "add-one takes no discount"],
  [["train", "--text", scratch("empty.txt", "\n")], 1, "empty.txt: has no words"],
  [["train", "--text", text, "--prune", "2,1"], 2, "never fall"],
  [["mix", "--lm", text, "--lm", text, "--weights", "1"], 2, "2 models need 2 weights"],
  [["mix", "--lm", text, "--lm", text, "--weights", "1,1"], 1, "is not an ARPA file"],
])("refuses %j and writes nothing", (args, status, message) => {
  const result = phrasemill(["lm", ...args, "--output", scratch("none.arpa")]);
  expect(result).toMatchObject({ status, stderr: expect.stringContaining(message) });
  expect(existsSync(scratch("none.arpa"))).toBe(false);
});
