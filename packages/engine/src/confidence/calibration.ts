/** One logistic regression predicts whether the reference has a word. A second builds on it to predict chrF. */

import { fitLogistic } from "@phrasemill/statistics";
import type { Calibration, Inputs } from "../model/settings.js";
import type { Evidence } from "./evidence.js";

/** Judged evidence also records how the translation compares with its reference. */
export interface JudgedEvidence extends Evidence {
  isKept: number[];
  /** The sentence's chrF runs from 0 to 1 here. */
  chrf: number;
}

/** The mean fit of two software catalogues serves a model without a dev set, and is the prior of all others. */
export const DEFAULT_CALIBRATION: Calibration = {
  word: {
    bias: -1.0,
    posterior: 1.5,
    "sharp-posterior": 0.5,
    share: -0.6,
    "bigram-posterior": 1.2,
    "target-given-source": 0.7,
    "source-given-target": 0.0,
    "lexical-target-given-source": 1.1,
    "language-model": 0.1,
    "word-choice": 0.5,
    "pair-rarity": -0.3,
    copied: -1.7,
    repaired: -1.4,
    linked: 0.2,
    "in-source": 0.8,
    "has-letters": -0.2,
    "phrase-length": 0.1,
    similarity: 0.2,
    "in-best-match": 0.9,
    "in-matches": 1.7,
    built: -0.5,
    guessed: -0.5,
  },
  sentence: {
    bias: -1.0,
    "mean-word": 3.2,
    "least-word": 0.1,
    similarity: -0.4,
    "sharp-similarity": 0.7,
    length: 0,
    "inverse-length": -0.1,
    phrases: -0.2,
    "one-phrase": -0.1,
    "unknown-words": -0.8,
    omits: 0.1,
    "best-posterior": 1.1,
    "bigram-posterior": -0.3,
    "lexical-source-given-target": 0.7,
    "language-model": 0.3,
    "dropped-words": 0.4,
    distortion: 0.4,
    "word-ratio": 0.3,
    "like-best-match": 0,
    "like-matches": 0,
    "target-given-source": 0,
    "lexical-target-given-source": 0,
    "character-ratio": 0,
    "in-source": 0,
    combined: 0,
    "expected-gain": 0,
    "builds-or-guesses": -0.1,
  },
};
const PRIOR_STRENGTH = 0.5;
/** A dev set has too few built and guessed words to prove them safe, so fitting may only raise their penalty. */
const DOUBTS: readonly string[] = ["built", "guessed", "builds-or-guesses"];

function probabilityOf(calibration: Calibration, regression: keyof Calibration, inputs: Inputs): number {
  let sum = 0;
  for (const name in inputs)
    sum += inputs[name] * (calibration[regression][name] ?? DEFAULT_CALIBRATION[regression][name]);
  return 1 / (1 + Math.exp(-sum));
}

function sentenceInputs(words: readonly number[], { lengths, sentence }: Evidence): Inputs {
  const characters = Math.max(
    1,
    lengths.reduce((sum, length) => sum + length, 0),
  );
  return {
    bias: 1,
    "mean-word": words.reduce((sum, probability, at) => sum + probability * lengths[at], 0) / characters,
    "least-word": words.reduce((least, probability) => Math.min(least, probability), 1),
    ...sentence,
  };
}

/** Returns the confidence in each word and in the sentence, all from 0 to 1. */
export function confidenceOf(
  calibration: Calibration,
  evidence: Evidence,
): { words: number[]; sentence: number } {
  const words = evidence.words.map((inputs) => probabilityOf(calibration, "word", inputs));
  return { words, sentence: probabilityOf(calibration, "sentence", sentenceInputs(words, evidence)) };
}

function fit(rows: readonly Inputs[], labels: readonly number[], prior: Inputs): Inputs {
  const names = Object.keys(prior);
  const table = rows.map((inputs) => names.map((name) => inputs[name]));
  const fitted = fitLogistic(table, labels, Object.values(prior), PRIOR_STRENGTH);
  return Object.fromEntries(
    names.map((name, at) => [name, DOUBTS.includes(name) ? Math.min(prior[name], fitted[at]) : fitted[at]]),
  );
}

export function calibrate(dev: readonly JudgedEvidence[]): Calibration {
  const word = fit(
    dev.flatMap(({ words }) => words),
    dev.flatMap(({ isKept }) => isKept),
    DEFAULT_CALIBRATION.word,
  );
  const rows = dev.map((evidence) =>
    sentenceInputs(confidenceOf({ word, sentence: {} }, evidence).words, evidence),
  );
  const labels = dev.map(({ chrf }) => chrf);
  return { word, sentence: fit(rows, labels, DEFAULT_CALIBRATION.sentence) };
}
