import { SentencesBuilder, Vocabulary } from "@phrasemill/corpus";
import { expect, test } from "vitest";
import { findDevNoise } from "./dev-noise.js";

const pairOf = (source, target) => ({ source: ["s".repeat(source)], target: ["t".repeat(target)] });
const [sourceVocabulary, targetVocabulary] = [new Vocabulary(), new Vocabulary()];
const [source, target] = [new SentencesBuilder(), new SentencesBuilder()];
// The target is about twice as long.
for (let length = 20; length < 120; length++) {
  source.addWords(pairOf(length, 0).source, sourceVocabulary);
  target.addWords(pairOf(0, 2 * length + (length % 21) - 10).target, targetVocabulary);
}
const corpus = { source: source.build(), target: target.build(), sourceVocabulary, targetVocabulary };
const good = [pairOf(50, 100), pairOf(100, 260), pairOf(2, 9), pairOf(80, 150)];

test("pairs far from the corpus's own ratio go, but not short ones or free ones", () => {
  expect(findDevNoise([...good, pairOf(60, 60), pairOf(30, 200)], corpus, undefined)).toEqual([4, 5]);
});

test("a dev set that is all unlike the corpus stays", () => {
  const dev = [pairOf(60, 60), pairOf(90, 80), good[0]];
  expect(findDevNoise(dev, corpus, undefined)).toEqual([]);
});
