import { Vocabulary } from "@phrasemill/corpus";
import { expect, test } from "vitest";
import { fitMixtureWeights, LanguageModel, mixLanguageModels } from "../index.js";
import { modelOf, skewedLines, stateAfter, textOf, worstSumError } from "../models.fixture.js";

test("a mixture of unlike orders and words sums to 1, and weighs the n-grams that are listed", async () => {
  const vocabulary = new Vocabulary();
  const first = await modelOf([...skewedLines(40, 1), "w1 w2 w3 only"], { order: 4 }, vocabulary);
  const second = await modelOf(
    [...skewedLines(40, 2), "other w3"],
    { order: 2, smoothing: "good-turing" },
    vocabulary,
  );
  const tables = await mixLanguageModels([first.tables, second.tables], [3, 1]);
  expect(worstSumError(tables)).toBeLessThan(1e-5);
  const [w1, w2, w3] = ["w1", "w2", "w3"].map((word) => vocabulary.idOf(word));
  const probability = (model: LanguageModel) => 10 ** model.score(stateAfter(model, [w1, w2]), w3);
  expect(probability(new LanguageModel(tables))).toBeCloseTo(
    0.75 * probability(first.model) + 0.25 * probability(second.model),
    6,
  );
});

test("fitted weights are each source's share of the held-out words", async () => {
  const vocabulary = new Vocabulary();
  const models = [];
  for (const word of ["a", "b"])
    models.push((await modelOf([`${word} `.repeat(50)], { order: 1, smoothing: "mle" }, vocabulary)).tables);
  const weights = await fitMixtureWeights(models, textOf(["a a a b unseen"], vocabulary).text);
  expect(weights[0]).toBeCloseTo(0.75, 4);
  expect(weights[1]).toBeCloseTo(0.25, 4);
});
