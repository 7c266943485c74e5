import { Random } from "@phrasemill/statistics";
import { expect, test } from "vitest";
import { calibrate, confidenceOf, DEFAULT_CALIBRATION } from "./calibration.js";

const zeros = (inputs) => Object.fromEntries(Object.keys(inputs).map((name) => [name, 0]));
const {
  bias: _bias,
  "mean-word": _mean,
  "least-word": _least,
  ...SENTENCE
} = zeros(DEFAULT_CALIBRATION.sentence);

function evidenceWith(doubt) {
  return {
    words: [{ ...zeros(DEFAULT_CALIBRATION.word), bias: 1, ...(doubt && { [doubt]: 1 }) }],
    lengths: [5],
    sentence: { ...SENTENCE, "builds-or-guesses": Number(doubt !== undefined) },
  };
}

test.each(["built", "guessed"])(
  "a %s word lowers the confidence, in an old model and whatever the dev set says",
  (doubt) => {
    const dev = Array.from({ length: 200 }, (_, at) => ({
      ...evidenceWith(at % 2 === 0 ? doubt : undefined),
      isKept: [1 - (at % 2)],
      chrf: at % 2 === 0 ? 0.6 : 0.5,
    }));
    for (const calibration of [calibrate(dev), { word: { bias: 0.3 }, sentence: { bias: 0 } }]) {
      const [doubted, plain] = [doubt, undefined].map((own) => confidenceOf(calibration, evidenceWith(own)));
      expect(doubted.words[0]).toBeLessThan(plain.words[0]);
      expect(doubted.sentence).toBeLessThan(plain.sentence);
    }
  },
);

test("fitting finds the probabilities that the labels were drawn with", () => {
  const random = new Random(1);
  const truth = (posterior) => 1 / (1 + Math.exp(2 - 5 * posterior));
  const withPosterior = (posterior) => {
    const evidence = evidenceWith(undefined);
    evidence.words[0].posterior = posterior;
    return evidence;
  };
  const dev = Array.from({ length: 5000 }, () => random.next()).map((posterior) => ({
    ...withPosterior(posterior),
    isKept: [Number(random.next() < truth(posterior))],
    chrf: 0.3 + 0.4 * truth(posterior),
  }));
  const fitted = calibrate(dev);
  for (const posterior of [0.1, 0.5, 0.9]) {
    const { words, sentence } = confidenceOf(fitted, withPosterior(posterior));
    expect(words[0]).toBeCloseTo(truth(posterior), 1);
    expect(sentence).toBeCloseTo(0.3 + 0.4 * truth(posterior), 1);
  }
});

test("a sentence weighs its words by their length, as chrF does", () => {
  const calibration = {
    word: { bias: 0, posterior: Math.log(3) },
    sentence: { bias: 0, "mean-word": 1, "least-word": 0 },
  };
  // The words have the probabilities 3/4 and 1/2, so their mean is (6 · 3/4 + 2 · 1/2) / 8.
  const evidence = { words: [{ posterior: 1 }, { posterior: 0 }], lengths: [6, 2], sentence: {} };
  expect(confidenceOf(calibration, evidence).sentence).toBeCloseTo(1 / (1 + Math.exp(-5.5 / 8)), 10);
});
