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

test.each([
  [["train", "--text", scratch("empty.txt", "\n")], 1, "empty.txt: has no words"],
  [["train", "--text", text, "--prune", "2,1"], 2, "never fall"],
  [["mix", "--lm", text, "--lm", text, "--weights", "1"], 2, "2 models need 2 weights"],
  [["mix", "--lm", text, "--lm", text, "--weights", "1,1"], 1, "is not an ARPA file"],
])("refuses %j and writes nothing", (args, status, message) => {
  const result = phrasemill(["lm", ...args, "--output", scratch("none.arpa")]);
  expect(result).toMatchObject({ status, stderr: expect.stringContaining(message) });
  expect(existsSync(scratch("none.arpa"))).toBe(false);
});
