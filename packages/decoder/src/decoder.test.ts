import { packLink } from "@phrasemill/alignment";
import { SENTENCE_END, SentencesBuilder, Vocabulary } from "@phrasemill/corpus";
import { corpusOperations } from "@phrasemill/feature-models";
import { estimateLanguageModel, LanguageModel } from "@phrasemill/language-model";
import { Random } from "@phrasemill/statistics";
import { expect, test } from "vitest";
import { Decoder } from "./decoder.js";
import { LanguageModelFeature } from "./features/language-model.js";
import { OperationSequence } from "./features/operation-sequence.js";
import { createFeatures } from "./model.js";
import { modelOf } from "./models.fixture.js";
import { sumValues } from "./nbest/derivation.js";

const UNPRUNED = { beam: 20_000, tableLimit: 100, beamThreshold: Infinity, repairs: "none" };

function sentenceScore(tables, tokens) {
  const model = new LanguageModel(tables);
  model.nextState = model.startState;
  return (
    Math.LN10 * [...tokens, SENTENCE_END].reduce((sum, token) => sum + model.score(model.nextState, token), 0)
  );
}

async function randomCase(seed) {
  const random = new Random(seed);
  const draw = (letters, most) =>
    Array.from({ length: 1 + random.below(most) }, () => letters[random.below(letters.length)]);
  // Multiples of 1/64 survive the table's rounding.
  const logs = (length) => Array.from({ length }, () => -random.below(200) / 64);
  const hierarchical = seed % 2 === 0;
  const orientations = hierarchical ? 4 : 3;
  const layout = {
    scoreNames: ["score"],
    longestSource: 3,
    reordering: { hierarchical, orientations, storedAs: "probabilities" },
  };
  const entries = Array.from({ length: 9 }, () => ({
    source: draw("abc", 2),
    target: draw("wxyz", 3),
    scores: logs(1),
    reordering: logs(2 * orientations),
  }));
  const model = modelOf(entries, layout);
  const text = new SentencesBuilder();
  for (let count = 0; count < 30; count++) text.addWords(draw("wxyz", 6), model.targetVocabulary);
  const tables = await estimateLanguageModel(text.build(), model.targetVocabulary.size, {
    order: 3,
    threads: 1,
  });
  model.trainedFeatures = [(layout) => new LanguageModelFeature(layout, "language-model", tables)];
  const { names } = createFeatures(layout, model.trainedFeatures, model).layout;
  const weights = Object.fromEntries(names.map((name) => [name, random.next() - 0.2]));
  weights["unknown-word-penalty"] = 0.01;
  return {
    model,
    entries,
    tables,
    names,
    weights,
    words: [...draw("abcq", 4), "a"],
    distortionLimit: random.below(6),
  };
}

/** Scores every derivation from the features' definitions, and keeps the best for each wording. */
function enumerate({ model, entries, tables, names, weights, words, distortionLimit }) {
  const { hierarchical, orientations } = model.table.layout.reordering;
  const orientationWeights = names
    .filter((name) => /^(previous|next)-/.test(name))
    .map((name) => weights[name]);
  const best = new Map();
  const extend = (covered, previous, output, score) => {
    const gap = covered.indexOf(false);
    if (gap < 0) {
      const ids = output.map((word) => model.targetVocabulary.idOf(word));
      const total = score + weights["language-model"] * sentenceScore(tables, ids);
      best.set(output.join(" "), Math.max(total, best.get(output.join(" ")) ?? -Infinity));
    }
    for (let start = 0; start < words.length; start++) {
      for (let end = start + 1; end <= words.length && !covered[end - 1]; end++) {
        const jump = Math.abs(start - previous.end);
        if (jump > distortionLimit || (start !== gap && end - gap > distortionLimit)) continue;
        const touches = (from, to) => from === to || (hierarchical && covered.slice(from, to).every(Boolean));
        const rightwards = start >= previous.end;
        const isAdjacent = rightwards ? touches(previous.end, start) : touches(end, previous.start);
        const orientation = isAdjacent
          ? Number(!rightwards)
          : Math.min(2 + Number(rightwards), orientations - 1);
        const matches = entries.filter((entry) => entry.source.join() === words.slice(start, end).join());
        if (matches.length === 0 && end === start + 1)
          matches.push({ target: [words[start]], scores: [0], isCopy: true });
        for (const entry of matches) {
          const step =
            weights.score * entry.scores[0] -
            weights["word-penalty"] * entry.target.length +
            weights["phrase-penalty"] -
            weights["unknown-word-penalty"] * (entry.isCopy ? 100 : 0) -
            weights.distortion * jump +
            orientationWeights[orientation] * (entry.reordering?.[orientation] ?? 0) +
            orientationWeights[orientations + orientation] *
              (previous.entry?.reordering?.[orientations + orientation] ?? 0);
          extend(
            [...covered].fill(true, start, end),
            { start, end, entry },
            [...output, ...entry.target],
            score + step,
          );
        }
      }
    }
  };
  extend(
    words.map(() => false),
    { start: 0, end: 0 },
    [],
    0,
  );
  return best;
}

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
  const [source, target, links] = [new SentencesBuilder(), new SentencesBuilder(), new SentencesBuilder()];
  for (const { phrases } of orders) {
    source.addWords(words, model.sourceVocabulary);
    const ids = [];
    const packed = [];
    for (const phrase of phrases) {
      packed.push(...phrase.links.map(([from, to]) => packLink(from, ids.length + to)));
      ids.push(...phrase.ids);
    }
    target.add(ids);
    links.add(Int32Array.from(packed).sort());
  }
  const { text, vocabularySize, units } = corpusOperations(
    { source: source.build(), target: target.build() },
    links.build(),
  );
  const tables = await estimateLanguageModel(text, vocabularySize, { order: 4, threads: 1 });
  model.trainedFeatures = [(layout) => new OperationSequence(layout, "operations", { ...tables, units })];
  for (const derivation of decode()) {
    const index = orders.map(keyOf).indexOf(keyOf(derivation));
    const whole = sentenceScore(tables, text.tokens.subarray(text.offsets[index], text.offsets[index + 1]));
    expect(derivation.phrases.reduce((sum, { values }) => sum + values.at(-1), 0)).toBeCloseTo(whole, 4);
  }
});
