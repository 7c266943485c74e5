import { WORD_MODEL } from "../model-settings.js";

/** Where tuning starts, and what a corpus too small to tune on keeps. The scale is the one MIRA ends at. */
const INITIAL_WEIGHTS: Readonly<Record<string, number>> = {
  "source-given-target": 1.2,
  "lexical-source-given-target": 0.4,
  "target-given-source": 1.7,
  "lexical-target-given-source": 0.2,
  "word-penalty": -3.2,
  "phrase-penalty": 1,
  "unknown-word-penalty": 10,
  distortion: 0.1,
  "pair-rarity": 0,
  "pair-seen-once": 0,
  "dropped-words": 0,
  "inserted-words": 0,
  [WORD_MODEL]: 1.7,
  "class-language-model": 0.6,
  "word-order-swapped": 0.5,
  "word-order-kept": 0.7,
  "word-choice": 0.8,
  "operation-sequence": 0.1,
  "class-operation-sequence": 0.4,
};
const ORIENTATION_WEIGHT = 0.9;

export function initialWeights(featureNames: readonly string[]): Record<string, number> {
  return Object.fromEntries(featureNames.map((name) => [name, INITIAL_WEIGHTS[name] ?? ORIENTATION_WEIGHT]));
}
