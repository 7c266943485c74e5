import { expect, test } from "vitest";
import { recipeFor } from "./options.js";
import { ngramPruning, planTraining } from "./plan.js";

const corpus = (words, newWords, more = {}) => ({
  pairs: words / 20,
  sourceWords: words,
  targetWords: words,
  medianLength: 20,
  newSourceWords: 0.01,
  newTargetWords: newWords,
  ...more,
  aligned: { joinsWords: false, newTargetParts: newWords, longMoves: 0.02, capitalNames: 0, ...more.aligned },
});
const planOf = (profile, options = {}) => planTraining(profile, recipeFor({ model: "any.db", ...options }));

test("the name of a feature that is no longer trained changes nothing", () => {
  const without = ["operation-sequence", "class-operation-sequence"];
  expect(planOf(corpus(70_000, 0.1), { without })).toEqual(planOf(corpus(70_000, 0.1)));
});

test("past a million words the class language model and the consensus go, and the beam narrows", () => {
  const [medium, large] = [1_000_000, 1_000_001].map((words) => planOf(corpus(words, 0.01)));
  expect(medium.refinements.filter((name) => !large.refinements.includes(name))).toEqual([
    "class-language-model",
    "consensus",
  ]);
  expect(planOf(corpus(1_000_001, 0.01), { units: [2000] }).refinements).toContain("consensus");
  expect(large.wordSearch.beam).toBeLessThan(medium.wordSearch.beam);
});

test.each([
  ["few new words", corpus(70_000, 0.02), []],
  ["some new words", corpus(70_000, 0.06), [8000]],
  ["many new words", corpus(70_000, 0.2), [8000, 2000]],
  ["new words that are compounds", corpus(70_000, 0.2, { aligned: { newTargetParts: 0.03 } }), []],
  ["too few pairs", corpus(9000, 0.2), []],
  ["too much text", corpus(600_000, 0.2), []],
])("a corpus with %s gets its views", (_, profile, units) => {
  expect(planOf(profile)).toMatchObject({
    units,
    triesCombination: units.length > 0,
    keepsCombination: false,
  });
});

test("a memory of short texts tries the combination without any view in units", () => {
  const messages = corpus(200_000, 0.02, { medianLength: 4 });
  expect(planOf(messages)).toMatchObject({ units: [], triesCombination: true });
  expect(planOf(messages, { units: "words" }).triesCombination).toBe(false);
});

test("long moves widen the distortion limit and the search, unless the user has set the limit", () => {
  const reordered = corpus(500_000, 0.01, { aligned: { longMoves: 0.3 } });
  expect(planOf(reordered)).toMatchObject({ distortionLimit: 12, wordSearch: { beam: 300, tableLimit: 16 } });
  expect(planOf(reordered, { distortionLimit: 3 })).toMatchObject({
    distortionLimit: 3,
    wordSearch: { beam: 100 },
  });
});

test("a worked example keeps exact n-grams, and classes are pruned before words are", () => {
  expect(ngramPruning(200, "words")).toEqual({});
  expect([ngramPruning(60_000, "words").prune, ngramPruning(60_000, "classes").prune]).toEqual([
    [],
    [0, 0, 1],
  ]);
});
