import { readFileSync } from "node:fs";
import { scratchFolder } from "test-files";
import { describe, expect, it } from "vitest";
import { phrasemill } from "../cli.fixture.js";

const scratch = scratchFolder();
const nouns = Object.entries({ Hund: "dog", Pferd: "horse", Vogel: "bird", Kind: "child" });
const verbs = Object.entries({ rennt: "runs", isst: "eats", wartet: "waits", spielt: "plays" });
const lines = nouns.flatMap(([noun, nounEn]) =>
  verbs.map(([verb, verbEn]) => `${noun} ${verb}. ||| ${nounEn} ${verbEn}.`),
);
const corpus = scratch("corpus", `${lines.join("\n")}\n`);
const model = scratch("aligner.db");
const rows = (name) =>
  readFileSync(scratch(name), "utf8")
    .split("\n")
    .map((line) => line.split("\t"));
const reports = ["--dictionary", scratch("dictionary"), "--likelihood", scratch("likelihood")];
const trained = phrasemill(["align", "--corpus", corpus, "--save", model, ...reports]);

describe("align", () => {
  it("prints links, a dictionary and the likelihood by iteration", () => {
    expect(trained.stdout).toBe("0-0 1-1 2-2\n".repeat(16));
    expect(rows("dictionary")[1].slice(0, 4)).toEqual(["Hund", "dog", "1", "1"]);
    expect(rows("likelihood")[1].slice(0, 4)).toEqual(["ibm1", "forward", "1", "16"]);
  });

  it("streams new pairs through a saved aligner, a line for every line", () => {
    const input = "Berlin wartet. ||| Berlin waits.\nHund |||\n\na ||| b ||| c\n";
    const { stdout, stderr } = phrasemill(["align", "--model", model, "--json"], input);
    const [first, ...others] = stdout
      .trimEnd()
      .split("\n")
      .map((line) => JSON.parse(line));
    expect(first).toMatchObject({
      source: ["Berlin", "wartet", "."],
      links: [0, 1, 2].map((n) => ({ source: n, target: n })),
    });
    expect(others).toMatchObject(new Array(3).fill({ links: [], score: null }));
    expect(stderr).toContain("standard input, line 2: not aligned: a side is empty");
  });

  it("gives in shards what it gives in one run", () => {
    const run = (...flags) =>
      phrasemill(["align", "--model", model, "--corpus", corpus, "--json", ...flags]).stdout;
    const shards = [1, 2, 3].map((index) => run("--shard", `${index}/3`));
    expect(shards.map((text) => text.split("\n").length - 1)).toEqual([5, 5, 6]);
    expect(shards.join("")).toBe(run());
  });

  it("takes a one-line corpus with ||| and a tab in its text", () => {
    const files = ["--source", scratch("s", "x1 |||\ty2\n"), "--target", scratch("t", "x1 ||| y2")];
    expect(phrasemill(["align", "--tokenized", "--scores", ...files]).stdout).toMatch(
      /^0-0 1-1 2-2\t-?\d+\.\d{4}\n$/,
    );
  });

  it("warns of a pair that is too long, and cuts nothing", () => {
    const { stdout, stderr } = phrasemill(["align"], `${"a ".repeat(2049)}||| b\n`);
    expect(stdout).toBe("\n");
    expect(stderr).toContain("line 1: not aligned: a side has 2049 words, and the limit is 2048");
  });

  it.each([
    [["--corpus", corpus, "--save", model], 1, "already exists"],
    [["--corpus", corpus, "--output", corpus], 2, "is also an input"],
    [["--model", corpus], 1, "is not a Phrasemill model"],
    [["--model", model, "--shard", "1/2"], 2, "not a pipe"],
    [[], 1, "the corpus is empty"],
  ])("refuses a wrong call (%#)", (flags, status, message) => {
    expect(phrasemill(["align", ...flags])).toMatchObject({
      status,
      stderr: expect.stringContaining(message),
    });
  });
});
