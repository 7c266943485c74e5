import { TRAINED_FEATURES } from "../../features/trained-features.js";

/** Where tuning starts, and what a corpus too small to tune on keeps. The scale is the one MIRA ends at. */
const INITIAL_WEIGHTS: Readonly<Record<string, number>> = {
  "source-given-target": 1.2,
  "lexical-source-given-target": 0.4,
  "target-given-source": 1.7,
  "lexical-target-given-source": 0.2,
  "word-penalty": -2.7,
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
/** With little text, links are sparse and the language model is weak: the mean of some small languages' tuned weights. */
const FOR_SPARSE_CORPORA: Readonly<Record<string, number>> = {
  "source-given-target": 1,
  "lexical-source-given-target": 0.2,
  "target-given-source": 1.3,
  "word-penalty": -2.5,
  "inserted-words": -1.3,
  "dropped-words": -0.9,
  distortion: 0.35,
  "language-model": 1.3,
  "class-language-model": 0.35,
  "previous-monotone": 1.3,
  "next-monotone": 1.3,
  "next-jump-left": 0.6,
  "next-jump-right": 0.5,
};
const ORIENTATION_WEIGHT = 0.9;

export function initialWeights(featureNames: readonly string[], isSparse: boolean): Record<string, number> {
  const weights = isSparse ? { ...INITIAL_WEIGHTS, ...FOR_SPARSE_CORPORA } : INITIAL_WEIGHTS;
  return Object.fromEntries(featureNames.map((name) => [name, weights[name] ?? ORIENTATION_WEIGHT]));
}

/** A model's log-probability, or the distance jumped, can only count one way. A small dev set may suggest otherwise. */
export function leastWeight(name: string): number {
  return /given|language-model|^(distortion|previous-|next-|word-(choice|omission))/.test(name)
    ? 0.05
    : -Infinity;
}
