import { packLink } from "@phrasemill/alignment";
import { SentencesBuilder, Vocabulary } from "@phrasemill/corpus";
import { jumpToken, NO_JUMP, OperationGenerator, UnitTable } from "@phrasemill/feature-models";
import { estimateLanguageModel } from "@phrasemill/language-model";
import { Random } from "@phrasemill/statistics";
import { expect, test } from "vitest";
import { Decoder } from "./decoder.js";
import { enumerate, randomCase, sentenceScore, UNPRUNED } from "./enumeration.fixture.js";
import { OperationSequence } from "./features/operation-sequence.js";
import { modelOf } from "./models.fixture.js";
import { sumValues } from "./nbest/derivation.js";

test.each(Array.from({ length: 40 }, (_, seed) => seed))(
  "unpruned search equals enumeration (seed %i)",
  async (seed) => {
    const example = await randomCase(seed);
    const { model, weights, words, distortionLimit, names } = example;
    const expected = enumerate(example);
    const found = new Decoder(model, { ...UNPRUNED, weights, distortionLimit }).decode(words, 25);
    const outputs = found.map(({ phrases }) => phrases.flatMap((phrase) => phrase.words).join(" "));
    const bestScores = [...expected.values()].sort((first, second) => second - first).slice(0, 25);
    expect(found.map(({ score }) => score)).toEqual(bestScores.map((score) => expect.closeTo(score, 3)));
    expect(new Set(outputs).size).toBe(found.length);
    for (const [rank, derivation] of found.entries()) {
      expect(derivation.score).toBeCloseTo(expected.get(outputs[rank]), 3);
      const values = sumValues(derivation, new Float64Array(names.length));
      expect(values.reduce((sum, value, index) => sum + value * weights[names[index]], 0)).toBeCloseTo(
        derivation.score,
        3,
      );
    }
  },
);

test("a beam of one still covers every word of a long sentence exactly once", async () => {
  const { model, weights } = await randomCase(3);
  const random = new Random(1);
  const words = Array.from({ length: 300 }, () => "abcq"[random.below(4)]);
  const settings = { ...UNPRUNED, weights: { ...weights, distortion: -5 }, beam: 1, distortionLimit: 30 };
  const [{ phrases }] = new Decoder(model, settings).decode(words);
  const covered = phrases.flatMap(({ start, end }) =>
    Array.from({ length: end - start }, (_, offset) => start + offset),
  );
  expect(covered).not.toEqual([...words.keys()]);
  expect(covered.sort((first, second) => first - second)).toEqual([...words.keys()]);
});

test("operations scored phrase by phrase equal those of the whole aligned sentence", async () => {
  const entries = [
    {
      source: ["a", "b"],
      target: ["x", "y"],
      scores: [0],
      links: [
        [0, 1],
        [1, 0],
      ],
    },
    { source: ["c"], target: ["w", "z"], scores: [0], links: [[0, 1]] },
    { source: ["d", "e"], target: ["v"], scores: [0], links: [[0, 0]] },
  ];
  const words = ["a", "b", "c", "d", "e"];
  const targetVocabulary = new Vocabulary();
  const model = modelOf(entries, { scoreNames: ["score"], longestSource: 2 }, targetVocabulary);
  const decode = () =>
    new Decoder(model, { ...UNPRUNED, weights: { "unknown-word-penalty": 1 }, distortionLimit: 5 }).decode(
      words,
      6,
    );
  const keyOf = ({ phrases }) => phrases.map(({ start }) => start).join();

  const orders = decode();
  expect(orders).toHaveLength(6);
  // With an empty table, each unit is known by its shape.
  const units = new Int32Array(3);
  const generator = new OperationGenerator(new UnitTable(units));
  const source = Int32Array.from(words, (word) => model.sourceVocabulary.idOf(word));
  const builder = new SentencesBuilder();
  for (const { phrases } of orders) {
    const ids = [];
    const links = [];
    for (const phrase of phrases) {
      links.push(...phrase.links.map(([from, to]) => packLink(from, ids.length + to)));
      ids.push(...phrase.ids);
    }
    generator.generate(source, Int32Array.from(ids), ids.length, Int32Array.from(links).sort(), links.length);
    const tokens = [...generator.tokens.view()];
    const jump = jumpToken(0, generator.entry, true);
    builder.add(jump === NO_JUMP ? tokens : tokens.toSpliced(generator.leadingTokens, 0, jump));
  }
  const text = builder.build();
  const tables = await estimateLanguageModel(text, Math.max(...text.tokens) + 1, { order: 4, threads: 1 });
  model.trainedFeatures = [(layout) => new OperationSequence(layout, "operations", { ...tables, units })];
  for (const derivation of decode()) {
    const index = orders.map(keyOf).indexOf(keyOf(derivation));
    const whole = sentenceScore(tables, text.tokens.subarray(text.offsets[index], text.offsets[index + 1]));
    expect(derivation.phrases.reduce((sum, { values }) => sum + values.at(-1), 0)).toBeCloseTo(whole, 4);
  }
});
