import { TRAINED_FEATURES } from "../features/trained-features.js";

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
  "match-kept": 1,
  "match-changed": -1,
  "match-missing": -1,
  "match-sequence": 1.5,
  "match-reordered": -1,
  "close-match-kept": 2.5,
  "close-match-changed": -3.5,
  "close-match-missing": -3.5,
  "close-match-sequence": 3.5,
  "close-match-reordered": -2.5,
  "other-matches-kept": 1,
  "other-matches-missing": -1,
  ...Object.fromEntries(TRAINED_FEATURES.flatMap(({ initialWeights }) => Object.entries(initialWeights))),
};
const ORIENTATION_WEIGHT = 0.9;

export function initialWeights(featureNames: readonly string[]): Record<string, number> {
  return Object.fromEntries(featureNames.map((name) => [name, INITIAL_WEIGHTS[name] ?? ORIENTATION_WEIGHT]));
}
