import { packLink } from "@phrasemill/alignment";
import { FIRST_WORD, SentencesBuilder } from "@phrasemill/corpus";
import { OrderFeatures, trainJointModel, trainPairwiseOrder } from "@phrasemill/feature-models";
import { Random } from "@phrasemill/statistics";
import { expect, test } from "vitest";
import { Decoder } from "../decoder.js";
import { modelOf } from "../models.fixture.js";
import { sumValues } from "../nbest/derivation.js";
import { WordChoice } from "./word-choice.js";
import { WordOrder } from "./word-order.js";

const UNPRUNED = {
  beam: 20_000,
  tableLimit: 100,
  beamThreshold: Infinity,
  repairs: "none",
  distortionLimit: 6,
};
const ENTRIES = [
  { source: ["a"], target: ["A"] },
  { source: ["b"], target: ["B"] },
  { source: ["c"], target: ["C"] },
  { source: ["d"], target: ["D1"] },
  { source: ["d"], target: ["D2"] },
  { source: ["e"], target: ["E"] },
  {
    source: ["b", "c"],
    target: ["C", "X", "B"],
    links: [
      [0, 2],
      [1, 0],
    ],
  },
].map((entry) => ({ ...entry, scores: [0] }));
const newModel = () => modelOf(ENTRIES, { scoreNames: ["score"], longestSource: 2 });
const oneClass = (vocabulary) => new Int32Array(vocabulary.size).fill(FIRST_WORD);

/** A made-up language pair: "a b" changes places, and "d" is D1 just where the sentence has an "e". */
function corpusFor({ sourceVocabulary, targetVocabulary }) {
  const random = new Random(1);
  const [source, target, links] = [0, 1, 2].map(() => new SentencesBuilder());
  for (let pair = 0; pair < 1500; pair++) {
    const words = Array.from({ length: 2 + random.below(5) }, () => "abcde"[random.below(5)]);
    const order = [...words.keys()];
    for (const at of words.keys())
      if (words[at] === "a" && words[at + 1] === "b") order.splice(at, 2, at + 1, at);
    const spell = (word) => (word === "d" ? `D${words.includes("e") ? 1 : 2}` : word.toUpperCase());
    source.addWords(words, sourceVocabulary);
    target.addWords(
      order.map((at) => spell(words[at])),
      targetVocabulary,
    );
    links.add(Int32Array.from(order, packLink).sort());
  }
  return {
    source: source.build(),
    target: target.build(),
    links: links.build(),
    sourceClasses: oneClass(sourceVocabulary),
    targetClasses: oneClass(targetVocabulary),
    reach: 3,
    seed: 1,
  };
}

function trained() {
  const model = newModel();
  const corpus = corpusFor(model);
  const order = trainPairwiseOrder(corpus);
  const choice = trainJointModel(corpus);
  model.trainedFeatures = [
    (layout) => new WordOrder(layout, "order", order),
    (layout) => new WordChoice(layout, "choice", choice),
  ];
  const weights = { "order-swapped": 1, "order-kept": 1, choice: 1, "word-penalty": 5 };
  return { model, order, choice, decoder: new Decoder(model, { ...UNPRUNED, weights }) };
}
const { model, order, choice, decoder } = trained();
const featureOf = (derivation, name) =>
  sumValues(derivation, new Float64Array(decoder.featureNames.length))[decoder.featureNames.indexOf(name)];

test("the two models learn a swap, and a choice that hangs on a distant word", () => {
  const translate = (text) =>
    decoder
      .decode(text.split(" "))[0]
      .phrases.flatMap(({ words }) => words)
      .join(" ");
  expect(translate("d c a b a e")).toBe("D1 C B A A E");
  expect(translate("d c a b a c")).toBe("D2 C B A A C");
});

test("the order feature equals its sum over all pairs of words, in every derivation", () => {
  const words = [..."abcdab"];
  const features = new OrderFeatures(order);
  features.load(Int32Array.from(words, (word) => model.sourceVocabulary.idOf(word)));
  const derivations = decoder.decode(words, 200);
  expect(derivations.length).toBe(200);
  for (const derivation of derivations) {
    const turn = words.map((_, at) =>
      derivation.phrases.findIndex(({ start, end }) => start <= at && at < end),
    );
    let [swapped, kept] = [0, 0];
    for (let first = 0; first < words.length; first++) {
      for (let second = first + 1; second < words.length && second <= first + order.reach; second++) {
        const odds = features.swapOdds(first, second);
        if (turn[second] < turn[first]) swapped += Math.min(0, odds);
        if (turn[second] > turn[first]) kept += Math.min(0, -odds);
      }
    }
    expect(featureOf(derivation, "order-swapped")).toBeCloseTo(swapped, 6);
    expect(featureOf(derivation, "order-kept")).toBeCloseTo(kept, 6);
  }
});

test("the choice feature equals the network's formula, in every derivation", () => {
  const { width, rows, sourceUnits, targetUnits, sourceUnitCount, targetUnitCount } = choice;
  const row = (index) => Array.from(rows.subarray(index * width, (index + 1) * width), (steps) => steps / 16);
  const ofSource = (place, unit) => row(place * sourceUnitCount + unit);
  const ofTarget = (place, unit) => row(8 * sourceUnitCount + place * targetUnitCount + unit);
  const words = [..."dbcqe"];
  const source = words.map((word) => sourceUnits[model.sourceVocabulary.idOf(word)]);
  const padded = [1, 1, 1, ...source, 2, 2, 2];
  const derivations = decoder.decode(words, 200);
  expect(derivations.some(({ phrases }) => phrases.some((phrase) => phrase.words.includes("X")))).toBe(true);
  for (const derivation of derivations) {
    const history = [1, 1];
    let expected = 0;
    for (const { ids, start } of derivation.phrases) {
      for (const [at, id] of ids.entries()) {
        const affiliation = start + (ids.length === 3 ? [1, 0, 0][at] : 0);
        const inputs = [0, 1, 2, 3, 4, 5, 6].map((place) => ofSource(place, padded[affiliation + place]));
        inputs.push(ofTarget(0, history.at(-1)), ofTarget(1, history.at(-2)));
        inputs.push(
          ...source.map((unit) => ofSource(7, unit).map((value) => value / Math.sqrt(source.length))),
        );
        const hidden = (column) =>
          column === 0
            ? 1
            : Math.max(
                0,
                inputs.reduce((sum, input) => sum + input[column], 0),
              );
        expected += ofTarget(2, targetUnits[id]).reduce(
          (sum, value, column) => sum + value * hidden(column),
          0,
        );
        history.push(targetUnits[id]);
      }
    }
    expect(featureOf(derivation, "choice")).toBeCloseTo(expected, 3);
  }
});
