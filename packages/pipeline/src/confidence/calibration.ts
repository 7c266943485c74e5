/** Two logistic regressions: whether the reference has a word, and then, from that and more, a sentence's chrF. */
import { fitLogistic, logistic } from "@phrasemill/statistics";
import type { Evidence } from "./evidence.js";

export interface Calibration {
  word: number[];
  sentence: number[];
}

/** Evidence with what the reference says. */
export interface JudgedEvidence extends Evidence {
  isKept: number[];
  /** From 0 to 1. */
  chrf: number;
}

/**
 * For a model without a dev set, and the prior of all others: the mean fit of two software catalogues. In the
 * order of `Evidence`.
 */
export const DEFAULT_CALIBRATION: Calibration = {
  word: [
    -1.0, 1.5, 0.5, -0.6, 1.2, 0.7, 0.0, 1.1, 0.1, 0.5, -0.3, -1.7, -1.4, 0.2, 0.8, -0.2, 0.1, 0.2, 0.9, 1.7,
  ],
  sentence: [
    -1.0, 3.2, 0.1, -0.4, 0.7, -0.0, -0.1, -0.2, -0.1, -0.8, 0.1, 1.1, -0.3, 0.7, 0.3, 0.4, 0.4, 0.3, 0, 0, 0,
    0, 0, 0, 0, 0,
  ],
};
const PRIOR_STRENGTH = 0.5;

function sentenceRow(words: readonly number[], { lengths, sentence }: Evidence): number[] {
  const characters = Math.max(
    1,
    lengths.reduce((sum, length) => sum + length, 0),
  );
  const mean = words.reduce((sum, probability, at) => sum + probability * lengths[at], 0) / characters;
  return [1, mean, words.reduce((least, probability) => Math.min(least, probability), 1), ...sentence];
}

/** Both are probabilities. */
export function confidenceOf(
  calibration: Calibration,
  evidence: Evidence,
): { words: number[]; sentence: number } {
  const words = evidence.words.map((row) => logistic(calibration.word, row));
  return { words, sentence: logistic(calibration.sentence, sentenceRow(words, evidence)) };
}

export function calibrate(dev: readonly JudgedEvidence[]): Calibration {
  const word = fitLogistic(
    dev.flatMap(({ words }) => words),
    dev.flatMap(({ isKept }) => isKept),
    DEFAULT_CALIBRATION.word,
    PRIOR_STRENGTH,
  );
  const rows = dev.map((evidence) =>
    sentenceRow(
      evidence.words.map((row) => logistic(word, row)),
      evidence,
    ),
  );
  return {
    word,
    sentence: fitLogistic(
      rows,
      dev.map(({ chrf }) => chrf),
      DEFAULT_CALIBRATION.sentence,
      PRIOR_STRENGTH,
    ),
  };
}
