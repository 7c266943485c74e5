import type { Vocabulary } from "@phrasemill/corpus";
import type { LanguageModelTables } from "@phrasemill/language-model";
import type { TableLayout } from "@phrasemill/phrase-table";
import { FeatureLayout, type FeatureSet } from "./feature.js";
import { Distortion } from "./features/distortion.js";
import { LanguageModelFeature } from "./features/language-model.js";
import { LexicalReordering } from "./features/lexical-reordering.js";
import { type OperationModel, OperationSequence } from "./features/operation-sequence.js";
import { PairEvidence } from "./features/pair-evidence.js";
import { Penalties } from "./features/penalties.js";
import { PhraseScores } from "./features/phrase-scores.js";
import type { PhraseSource } from "./options.js";

/** An n-gram model, which gives the feature of the same name. */
export type SequenceModel = { name: string } & (
  | ({ kind: "words"; tokenOf?: Int32Array } & LanguageModelTables)
  | ({ kind: "operations" } & OperationModel)
);

/** All that decoding draws on, but for the weights. */
export interface TranslationModel {
  table: PhraseSource;
  sourceVocabulary: Vocabulary;
  targetVocabulary: Vocabulary;
  sequenceModels: readonly SequenceModel[];
  usesPairEvidence: boolean;
}

export function createFeatures(
  { scoreNames, reordering }: TableLayout,
  sequenceModels: readonly SequenceModel[],
  usesPairEvidence: boolean,
): FeatureSet {
  const layout = new FeatureLayout();
  const features: FeatureSet = {
    layout,
    phrase: [new PhraseScores(layout, scoreNames), new Penalties(layout)],
    context: [new Distortion(layout)],
  };
  if (usesPairEvidence) features.phrase.push(new PairEvidence(layout));
  if (reordering !== undefined) features.context.push(new LexicalReordering(layout, reordering));
  for (const model of sequenceModels) {
    features.context.push(
      model.kind === "words"
        ? new LanguageModelFeature(layout, model.name, model, model.tokenOf)
        : new OperationSequence(layout, model.name, model),
    );
  }
  return features;
}
