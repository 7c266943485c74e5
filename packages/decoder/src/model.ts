import type { Vocabulary } from "@phrasemill/corpus/portable";
import type { CounterpartModel, NameModel } from "@phrasemill/feature-models";
import type { PhraseSource, TableLayout } from "@phrasemill/phrase-table/portable";
import { Distortion } from "./features/distortion.js";
import {
  type ContextFeature,
  FeatureLayout,
  type FeatureSet,
  type FeatureValue,
} from "./features/feature-function.js";
import { FuzzyMatchFeature } from "./features/fuzzy-match.js";
import { LexicalReordering } from "./features/lexical-reordering.js";
import { PairEvidence } from "./features/pair-evidence.js";
import { Penalties } from "./features/penalties.js";
import { PhraseScores } from "./features/phrase-scores.js";

/** Makes the feature function of a trained model, and gives it its place in `layout`. */
export type FeatureFactory = (layout: FeatureLayout) => ContextFeature;

/** All that decoding draws on, but for the weights. */
export interface TranslationModel {
  table: PhraseSource;
  sourceVocabulary: Vocabulary;
  targetVocabulary: Vocabulary;
  trainedFeatures: readonly FeatureFactory[];
  /** It keeps names from being repaired. */
  names?: NameModel;
  /** It says which words a translation must not lose. */
  counterparts?: CounterpartModel;
  usesPairEvidence: boolean;
  usesFuzzyMatches?: boolean;
  /** Leaves out the table's reordering model, whose state keeps hypotheses apart even at weight 0. */
  ignoresReordering?: boolean;
  /** A reranker fills these values in. They follow those of the features. */
  rerankedValues?: readonly FeatureValue[];
  /** For a model of units below the word: a source word's units. */
  split?: (word: string) => readonly string[];
}

export function createFeatures(
  model: Omit<TranslationModel, "table" | `${string}Vocabulary`> & { table: { layout: TableLayout } },
): FeatureSet {
  const { table, trainedFeatures, usesPairEvidence, usesFuzzyMatches, ignoresReordering } = model;
  const { scoreNames, reordering } = table.layout;
  const layout = new FeatureLayout();
  const features: FeatureSet = {
    layout,
    phrase: [new PhraseScores(layout, scoreNames), new Penalties(layout)],
    context: [new Distortion(layout)],
  };
  if (usesPairEvidence) features.phrase.push(new PairEvidence(layout));
  if (reordering !== undefined && !ignoresReordering)
    features.context.push(new LexicalReordering(layout, reordering));
  for (const create of trainedFeatures) features.context.push(create(layout));
  if (usesFuzzyMatches) {
    const fuzzyMatch = new FuzzyMatchFeature(layout);
    features.context.push(fuzzyMatch.acrossPhrases, fuzzyMatch);
  }
  layout.addValues(...(model.rerankedValues ?? []));
  return features;
}
