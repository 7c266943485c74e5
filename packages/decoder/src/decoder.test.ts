import { packLink } from "@phrasemill/alignment";
import { SentencesBuilder, Vocabulary } from "@phrasemill/corpus";
import { jumpToken, NO_JUMP, OperationGenerator, UnitTable } from "@phrasemill/feature-models";
import { estimateLanguageModel } from "@phrasemill/language-model";
import { Random } from "@phrasemill/statistics";
import { expect, test } from "vitest";
import { Decoder } from "./decoder.js";
import { enumerate, randomCase, sentenceScore, UNPRUNED } from "./enumeration.fixture.js";
import { OperationSequence } from "./features/operation-sequence.js";
import { createFeatures } from "./model.js";
import { modelOf } from "./models.fixture.js";
import { sumValues } from "./nbest/derivation.js";

const SEEDS = Array.from({ length: 40 }, (_, seed) => seed);

function expectEnumeration(example, guidance = {}) {
  const { model, weights, words, distortionLimit, names } = example;
  const expected = enumerate(example);
  const settings = { ...UNPRUNED, weights, distortionLimit, isLimitFixed: true };
  const found = new Decoder(model, settings).decode(words, 25, guidance);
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
}

test.each(SEEDS)("unpruned search equals enumeration (seed %i)", async (seed) => {
  expectEnumeration(await randomCase(seed));
});

test.each(SEEDS)("search under constraints equals enumeration (seed %i)", async (seed) => {
  const example = await randomCase(seed);
  const random = new Random(seed + 100);
  const known = example.model.targetVocabulary.words.filter((word) => word.length === 1);
  const constraints = [];
  for (let start = random.below(2); start < example.words.length && constraints.length < 2; start++) {
    const end = Math.min(example.words.length, start + 1 + random.below(2));
    const words = Array.from({ length: 1 + random.below(2) }, () => known[random.below(known.length)]);
    constraints.push({ start, end, words, allowsLonger: random.below(3) > 0 });
    start = end - random.below(2);
  }
  expectEnumeration({ ...example, constraints }, { constraints });
});

test.each(SEEDS)("search with a fuzzy match equals enumeration (seed %i)", async (seed) => {
  const example = await randomCase(seed);
  const random = new Random(seed + 200);
  const model = { ...example.model, usesFuzzyMatches: true };
  const { names } = createFeatures(model).layout;
  const weights = Object.fromEntries(
    names.map((name) => [name, example.weights[name] ?? 2 * random.next() - 1]),
  );
  // The match's source has four words, of which the sentence shares some in their order.
  let next = 0;
  const positions = example.words.map(() => (next < 4 && random.below(4) > 0 ? next++ : -1));
  const words = Array.from(random.permutation(4), (at) => "wxyz"[at]);
  const sources = [...random.permutation(4)];
  const match = {
    similarity: 0.6 + 0.4 * random.next(),
    positions,
    target: words.map((word) => model.targetVocabulary.idOf(word)),
    links: sources.map((source, target) => packLink(source, target)).sort((one, other) => one - other),
  };
  const origins = sources.map((source) => positions.indexOf(source));
  expectEnumeration(
    { ...example, model, names, weights, match: { ...match, words, origins } },
    { matches: [match] },
  );
});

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
