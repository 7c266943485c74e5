import { existsSync, readFileSync } from "node:fs";
import { ModelFile } from "@phrasemill/model";
import { scratchFolder, testData } from "test-files";
import { expect, test } from "vitest";
import { phrasemill } from "../cli.fixture.js";

const scratch = scratchFolder();
const [devSource, devTarget] = ["de", "en"].map((side) => testData(`sample/dev.${side}`));
const sample = ["--source", testData("sample/test.de"), "--target", testData("sample/test.en")];
const tiny = ["--corpus", scratch("tiny.txt", "__proto__ <s> ||| x y\n__proto__ ||| x\n"), "--tokenized"];

test("a saved lexicon scores raw text as it did in training", () => {
  const model = ["--model", scratch("raw.db")];
  const dev = ["--dev-source", devSource, "--dev-target", devTarget];
  const trained = phrasemill([
    "lexicon",
    "train",
    ...sample,
    ...dev,
    ...model,
    "--iterations",
    "3",
    "--json",
  ]);
  const { heldOut } = JSON.parse(trained.stdout).restarts[0].iterations[2];
  const scored = phrasemill([
    "lexicon",
    "score",
    "--source",
    devSource,
    "--target",
    devTarget,
    ...model,
    "--json",
  ]);
  expect(heldOut.unknownWords).toBeGreaterThan(0);
  expect(JSON.parse(scored.stdout)).toEqual(heldOut);
});

test("train prints a row for each iteration, and replaces a file only when forced", () => {
  const model = scratch("tiny.db");
  const args = ["lexicon", "train", ...tiny, "--model", model, "--iterations", "2", "--no-prior"];
  const { stdout, stderr } = phrasemill([...args, "--features", "trans,zen", "--threshold", "zen=2"]);
  expect(stdout).toMatch(/^Iteration +Objective +Training +Viterbi\n +1 .*\n +2 .*\n$/);
  expect(stderr).toContain("trans=6,targets=0,prev=0,zen=2");
  const saved = readFileSync(model);
  expect(phrasemill(args)).toMatchObject({ status: 1, stderr: expect.stringContaining("--force") });
  expect(readFileSync(model).equals(saved)).toBe(true);
  expect(phrasemill([...args, "--force"]).status).toBe(0);

  const unknown = phrasemill([
    "lexicon",
    "score",
    "--model",
    model,
    "--corpus",
    scratch("new.txt", "a ||| b\n"),
  ]);
  expect(unknown).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("new.txt: has nothing to score"),
  });
});

test.each([
  [["--features", "trans,next"], '"next" is none of'],
  [["--threshold", "zen=0"], "at least 1"],
  [["--variance", "-1"], "above 0"],
  [["--variance", "1", "--no-prior"], "cannot be used with"],
  [["--dev-source", devSource], "--dev-target"],
])("%j is a wrong call", (flags, message) => {
  const result = phrasemill(["lexicon", "train", ...tiny, "--model", scratch("never.db"), ...flags]);
  expect(result).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
  expect(existsSync(scratch("never.db"))).toBe(false);
});

test("score names a model file that has no lexicon", async () => {
  await ModelFile.create(scratch("other.db"), false, async () => undefined);
  const result = phrasemill(["lexicon", "score", "--model", scratch("other.db"), ...sample]);
  expect(result).toMatchObject({ status: 1, stderr: expect.stringContaining("other.db: holds no lexicon") });
});
