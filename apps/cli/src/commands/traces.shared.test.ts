import { readFileSync } from "node:fs";
import { scratchFolder, sharedData } from "test-files";
import { expect, it } from "vitest";
import { phrasemill } from "../cli.fixture.js";

const scratch = scratchFolder();
const lecture = readFileSync(sharedData("papers/gal-2013-bayesian-smt.txt"), "utf8");

it("explains the bigrams of Gal's Iliad example", () => {
  // The lecture's total of 72 is the 70 words and two more tokens, here the ends of the two sentences.
  const [passage] = /^Sing, O goddess, the anger.*/m.exec(lecture);
  const iliad = scratch("iliad", passage.replaceAll(",", "").replace(/\. ?/g, "\n"));
  const stepsOf = (smoothing) => {
    const args = [
      "lm",
      "score",
      "--explain",
      "--json",
      "--train",
      iliad,
      "--order",
      "2",
      "--smoothing",
      smoothing,
    ];
    return JSON.parse(phrasemill(args, "the son\nthe king\n").stdout).lines.map(
      ({ words }) => words[1].steps,
    );
  };
  expect(stepsOf("mle").map(([bigram]) => bigram.probability)).toEqual([expect.closeTo(1 / 5, 6), 0]);
  const [son, king] = stepsOf("absolute");
  const bigram = { total: 5, followers: 5, backoffWeight: expect.closeTo(son[0].discount, 6) };
  expect(son).toMatchObject([
    { ...bigram, count: 1 },
    { count: 2, total: 72 },
  ]);
  expect(king).toMatchObject([
    { ...bigram, count: 0 },
    { count: 1, total: 72 },
  ]);
});

it("explains Gal's BLEU example", () => {
  const [, candidate, references] = /Candidate: (the chinese embassy.*)\n\n.*\n\n((?:\d\. .*\n){4})/.exec(
    lecture,
  );
  const flags = references
    .trim()
    .split("\n")
    .flatMap((line, index) => ["--reference", scratch(`reference${index}`, line.slice(3))]);
  const { stdout } = phrasemill(["eval", "--explain", "--tokenize", "none", ...flags], candidate);
  expect(stdout.match(/^p\d = \S+/gm)).toEqual(["p1 = 10/14", "p2 = 5/13", "p3 = 2/12", "p4 = 1/11"]);
  expect(stdout).toMatch(/^ +in +2 +1 +1 +clipped$.*= 25\.4003$/ms);
});
