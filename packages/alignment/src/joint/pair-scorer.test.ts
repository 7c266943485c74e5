import { ParallelCorpusBuilder, sentenceAt } from "@phrasemill/corpus";
import { Random } from "@phrasemill/statistics";
import { expect, test } from "vitest";
import { alignCorpus } from "../align-corpus.js";

test("a pair scores by what other pairs know, never by its own links", async () => {
  const random = new Random(1);
  const builder = new ParallelCorpusBuilder();
  const spell = (letters: string, word: number) =>
    [...`${word + 100}`].map((digit) => letters[Number(digit)]).join("");
  for (let pair = 0; pair < 200; pair++) {
    const words = [...random.permutation(40).subarray(0, 6)];
    builder.add(
      words.map((word) => spell("abcdefghij", word)),
      words.map((word) => spell("klmnopqrst", word)),
    );
  }
  builder.add(["uuu", "uuu", "vvv", "vvv"], ["xxx", "xxx", "yyy", "yyy"]);
  const corpus = builder.build();
  const scorer = (await alignCorpus(corpus, { threads: 1 })).scorer();
  const ratios = (source: number, target: number, isSeen = true) =>
    scorer.logRatios(
      { words: sentenceAt(corpus.source, source), pair: isSeen ? source : -1 },
      { words: sentenceAt(corpus.target, target), pair: isSeen ? target : -1 },
    );
  expect(Math.min(...ratios(0, 0))).toBeGreaterThan(10);
  const mismatched = Array.from({ length: 21 }, (_, pair) => Math.max(...ratios(pair, pair + 1)));
  expect(mismatched.sort((one, other) => one - other)[10]).toBeLessThan(0);
  expect(Math.max(...ratios(200, 200))).toBeLessThan(2);
  expect(Math.min(...ratios(200, 200, false))).toBeGreaterThan(5);
});
