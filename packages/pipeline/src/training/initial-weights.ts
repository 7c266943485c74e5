import { WORD_MODEL } from "../model-settings.js";

/** Where tuning starts, and what a corpus too small to tune on keeps. */
const INITIAL_WEIGHTS: Readonly<Record<string, number>> = {
  "source-given-target": 0.06,
  "lexical-source-given-target": 0.06,
  "target-given-source": 0.06,
  "lexical-target-given-source": 0.03,
  "word-penalty": -0.25,
  "phrase-penalty": 0.03,
  "unknown-word-penalty": 1,
  distortion: 0.03,
  "pair-rarity": 0,
  "pair-seen-once": 0,
  "dropped-words": 0,
  "inserted-words": 0,
  [WORD_MODEL]: 0.11,
  "class-language-model": 0.04,
  "operation-sequence": 0.03,
  "class-operation-sequence": 0.02,
};
const ORIENTATION_WEIGHT = 0.06;

export function initialWeights(featureNames: readonly string[]): Record<string, number> {
  return Object.fromEntries(featureNames.map((name) => [name, INITIAL_WEIGHTS[name] ?? ORIENTATION_WEIGHT]));
}
