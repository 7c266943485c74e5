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
