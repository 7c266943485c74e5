import { Random } from "@phrasemill/statistics";
import { expect, test } from "vitest";
import { SentencesBuilder, sentenceAt, sentenceCount } from "./sentences.js";
import { induceWordClasses } from "./word-classes.js";

function likelihood(text, classes) {
  const bigrams = new Map();
  const unigrams = new Map();
  for (let index = 0; index < sentenceCount(text); index++) {
    const sequence = ["edge", ...Array.from(sentenceAt(text, index), (word) => classes[word]), "edge"];
    for (let at = 1; at < sequence.length; at++) {
      const key = `${sequence[at - 1]} ${sequence[at]}`;
      bigrams.set(key, (bigrams.get(key) ?? 0) + 1);
      unigrams.set(sequence[at], (unigrams.get(sequence[at]) ?? 0) + 1);
    }
  }
  const sum = (counts) => [...counts.values()].reduce((total, count) => total + count * Math.log(count), 0);
  return sum(bigrams) - 2 * sum(unigrams);
}

test("words that fill the same slot share a class", () => {
  const random = new Random(1);
  const builder = new SentencesBuilder();
  for (let count = 0; count < 300; count++) builder.add([3, 7, 11].map((first) => first + random.below(4)));
  const classes = induceWordClasses(builder.build(), 15, 3);
  const groups = [3, 7, 11].map((first) => new Set(classes.subarray(first, first + 4)));
  expect(groups.map((group) => group.size)).toEqual([1, 1, 1]);
  expect(new Set(classes.subarray(3)).size).toBe(3);
});

test.each([1, 2, 3, 4, 5])("no single move raises the likelihood, computed afresh (seed %i)", (seed) => {
  const random = new Random(seed);
  const builder = new SentencesBuilder();
  for (let count = 0; count < 25; count++) builder.add(Array.from({ length: 5 }, () => 3 + random.below(9)));
  const text = builder.build();
  const classes = induceWordClasses(text, 12, 3);
  for (let word = 3; word < 12; word++) {
    for (let other = 0; other < 3; other++) {
      expect(likelihood(text, classes.with(word, other))).toBeLessThan(likelihood(text, classes) + 1e-6);
    }
  }
});
