import { readFileSync } from "node:fs";
import { sharedData } from "test-files";
import { expect, test } from "vitest";
import { bleu, chrf, corpusScore, type Metric, ter } from "./index.js";

const lines = (path: string) => readFileSync(sharedData(path), "utf8").split("\n").slice(0, -1);
const text = (name: string) => lines(`data/wmt22/${name}`);
const rows = lines("reference/sacrebleu.jsonl").map((line) => JSON.parse(line));

test.each(rows)(
  "$hypothesis $signature",
  async ({ hypothesis, references, metric, options, score, ...rest }) => {
    const metrics: Record<string, Metric> = {
      bleu: bleu(options),
      chrf: chrf({ wordOrder: options.word_order }),
      ter: ter(),
    };
    const result = await corpusScore(metrics[metric], text(hypothesis), references.map(text));
    expect(Math.abs(result.score - score)).toBeLessThan(1e-9);
    expect(result).toMatchObject(rest);
  },
);

test("the worked example of Gal's slides, with its repeated word clipped", async () => {
  const paper = lines("papers/gal-2013-bayesian-smt.txt").filter((line) => line !== "");
  const start = paper.findLastIndex((line) => line.startsWith("Candidate: "));
  const references = paper.slice(start + 2, start + 6).map((line) => [line.replace(/^\d\. /, "")]);
  const candidate = paper[start].replace("Candidate: ", "");
  const result = await corpusScore(bleu({ tokenize: "none" }), [candidate], references);
  expect(result).toMatchObject({ counts: [10, 5, 2, 1], totals: [14, 13, 12, 11] });
  expect(result.score).toBeCloseTo(25.4003, 4);
});
