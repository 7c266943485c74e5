import { SentencesBuilder, Vocabulary } from "@phrasemill/corpus";
import { PairIndex } from "@phrasemill/runtime";
import { Random } from "@phrasemill/statistics";
import { expect, test } from "vitest";
import { Combination } from "./combination.js";
import { Cooccurrence } from "./cooccurrence.js";
import { ORDERS, ROOT } from "./ngrams.js";

const nothing = ({ size }) => new Float32Array(size);
const NO_CORPUS = {
  matches: [],
  cooccurrence: {
    of: (_, ngrams) => ({ counts: nothing(ngrams), strongest: nothing(ngrams), neighbours: nothing(ngrams) }),
  },
};
const NO_RULES = { vocabulary: new Vocabulary(), allows: () => true, losses: () => 0 };
const phrase = (start, end, text) => ({ start, end, words: text.split(" ") });
const wordsOf = (phrases) => phrases.flatMap(({ words }) => words);
const textOf = (phrases) => wordsOf(phrases).join(" ");
const oneByOne = (text) => text.split(" ").map((word, at) => phrase(at, at + 1, word));

/** An empty word stands for each end of the sentence. */
function ngramCounts(phrases) {
  const words = ["", ...wordsOf(phrases), ""];
  const counts = new Map();
  for (let order = 1; order <= ORDERS; order++) {
    for (let at = 0; at + order <= words.length; at++) {
      const ngram = (at === 0 ? "^" : "") + words.slice(at, at + order).join(" ");
      if (order > 1 || words[at] !== "") counts.set(ngram, 1 + (counts.get(ngram) ?? 0));
    }
  }
  return counts;
}

/** Takes the samples themselves as the references, and each n-gram as worth 1. */
function rank(sentence, samples, recallWeight = 1, rules = {}) {
  const combination = new Combination(sentence, [samples], NO_CORPUS, { ...NO_RULES, ...rules });
  const slots = samples.map((phrases) => combination.evidence.slotsOf(wordsOf(phrases)));
  const shares = new Float64Array(slots[0].length);
  combination.evidence.forEachRow((slot) => {
    shares[slot] = slots.filter((has) => has[slot]).length / slots.length;
  });
  return combination.ranked({ coefficients: [], recallWeight, lengthRatio: 2 }, Infinity, shares);
}

test.each([1, 2, 3, 4, 5, 6, 7, 8])(
  "each gain is the F-score by counting, and every source word is translated once (seed %i)",
  (seed) => {
    const random = new Random(seed);
    const sentence = [..."abcdef"];
    const word = () => ["ab", "abab", "ba", "cab", "b"][random.below(5)];
    const samples = Array.from({ length: 12 }, () => {
      const phrases = [];
      for (let start = 0; start < sentence.length; start = phrases.at(-1).end)
        phrases.push(phrase(start, Math.min(sentence.length, start + 1 + random.below(2)), word()));
      const swapped = random.below(phrases.length - 1);
      return phrases.toSpliced(swapped, 2, phrases[swapped + 1], phrases[swapped]);
    });
    const references = samples.map((phrases) => ngramCounts(phrases));
    const ranked = rank(sentence, samples, 2);
    for (const { phrases, gain } of ranked) {
      let matches = 0;
      for (const [ngram, count] of ngramCounts(phrases))
        for (const reference of references)
          matches += Math.min(count, reference.get(ngram) ?? 0) / samples.length;
      expect(gain).toBeCloseTo((3 * matches) / (2 * 2 * sentence.length + wordsOf(phrases).length), 9);
      expect(phrases.flatMap(({ start, end }) => sentence.slice(start, end)).sort()).toEqual(sentence);
    }
    expect(ranked[0].gain).toBeGreaterThanOrEqual(ranked[1].gain);
    expect(new Set(ranked.map(({ phrases }) => textOf(phrases))).size).toBe(ranked.length);
  },
);

test("the winner may be none of the samples, but the commonest part of each", () => {
  const samples = ["XXXX quick brown fox runs", "a quick YYYY fox runs", "a quick brown fox ZZZZ"].map(
    oneByOne,
  );
  expect(textOf(rank([..."abcde"], samples)[0].phrases)).toBe("a quick brown fox runs");
});

test("no majority brings in a made-up word or loses a negation", () => {
  const samples = ["one not fox", ...new Array(5).fill("quickl brown dog")].map(oneByOne);
  const rules = {
    allows: ({ words }) => words[0] !== "quickl",
    losses: (phrases) => Number(!wordsOf(phrases).includes("not")),
  };
  expect(textOf(rank([..."abc"], samples)[0].phrases)).toBe("quickl brown dog");
  expect(rank([..."abc"], samples, 1, rules).map(({ phrases }) => textOf(phrases))).toEqual([
    "one not dog",
    "one not fox",
  ]);
});

test("the two parts of one source word stay together", () => {
  const compound = (first, second) => [phrase(0, 1, first), phrase(0, 1, second), phrase(1, 2, "runs")];
  const samples = [compound("house", "XXX"), compound("YYY", "dog"), [phrase(0, 2, "house dog ran")]];
  expect(samples.map(textOf)).toContain(textOf(rank(["Haushund", "rennt"], samples)[0].phrases));
});

test("an n-gram is as strong as its share of the sentences with a piece of a source word", () => {
  const [sourceVocabulary, targetVocabulary] = [new Vocabulary(), new Vocabulary()];
  const [source, target] = [new SentencesBuilder(), new SentencesBuilder()];
  for (const line of ["gardens|x y", "gardener|x", "Garden|x", "house|z"]) {
    source.addWords([line.split("|")[0]], sourceVocabulary);
    target.addWords(line.split("|")[1].split(" "), targetVocabulary);
  }
  const corpus = { source: source.build(), target: target.build(), sourceVocabulary, targetVocabulary };
  const ngrams = new PairIndex();
  for (const letter of "xyz") ngrams.add(ROOT, targetVocabulary.idOf(letter));
  const strongest = (isExcluded) => [
    ...new Cooccurrence(corpus, isExcluded).of(["gardening"], ngrams).strongest,
  ];
  expect(strongest()).toEqual([3 / 5, 1 / 5, 0].map(Math.fround));
  expect(strongest(Uint8Array.of(1, 0, 0, 0))).toEqual([2 / 4, 0, 0]);
});
