import { loadCorpus } from "@phrasemill/corpus";
import { TextCodec } from "@phrasemill/text";
import { sampleLines } from "test-product";
import { sampleCorpus } from "test-training";
import { expect, test } from "vitest";
import { devWarnings } from "./dev-checks.js";

const corpus = await loadCorpus(sampleCorpus());
const codec = new TextCodec(corpus.sourceText, corpus.targetText);
function pairs(sourceFile: string, targetFile: string) {
  const targets = sampleLines(targetFile);
  return sampleLines(sourceFile)
    .slice(0, 30)
    .map((line, index) => ({ source: codec.sourceWords(line), target: codec.targetWords(targets[index]) }));
}
const [dev, training] = [pairs("dev.de", "dev.en"), pairs("train.de", "train.en")];

test("a sound dev set gets no warning, even with a sentence of the training set", () => {
  expect(devWarnings([...dev, training[0]], corpus)).toEqual([]);
});

test("pairs of the training set are counted", () => {
  expect(devWarnings([...dev, ...training], corpus)).toEqual([
    expect.stringMatching(/^30 of the 60 dev pairs/),
  ]);
});

test("swapped sides are noticed", () => {
  expect(devWarnings(pairs("dev.en", "dev.de"), corpus)).toEqual([expect.stringContaining("swapped")]);
});
