import { readFileSync } from "node:fs";
import { sharedData } from "test-files";
import { expect, test } from "vitest";
import { bleu, chrf, corpusScore } from "./index.js";

const lines = (path: string) => readFileSync(sharedData(path), "utf8").split("\n").slice(0, -1);
const text = (name: string) => lines(`data/wmt22/${name}`);
const rows = lines("reference/sacrebleu.jsonl")
  .map((line) => JSON.parse(line))
  .filter((row) => row.metric !== "ter");

test.each(rows)(
  "$hypothesis $signature",
  async ({ hypothesis, references, metric, options, score, ...rest }) => {
    const scorer = metric === "bleu" ? bleu(options) : chrf({ wordOrder: options.word_order });
    const result = await corpusScore(scorer, text(hypothesis), references.map(text));
    expect(Math.abs(result.score - score)).toBeLessThan(1e-9);
    expect(result).toMatchObject(rest);
  },
);
