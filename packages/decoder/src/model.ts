import type { Vocabulary } from "@phrasemill/corpus";
import type { LanguageModelTables } from "@phrasemill/language-model";
import type { TableLayout } from "@phrasemill/phrase-table";
import type { ChoiceModel } from "./context/choice-model.js";
import type { OrderModel } from "./context/order-cues.js";
import { type ContextFeature, FeatureLayout, type FeatureSet } from "./feature.js";
import { Distortion } from "./features/distortion.js";
import { LanguageModelFeature } from "./features/language-model.js";
import { LexicalReordering } from "./features/lexical-reordering.js";
import { type OperationModel, OperationSequence } from "./features/operation-sequence.js";
import { PairEvidence } from "./features/pair-evidence.js";
import { Penalties } from "./features/penalties.js";
import { PhraseScores } from "./features/phrase-scores.js";
import { WordChoice } from "./features/word-choice.js";
import { WordOrder } from "./features/word-order.js";
import type { PhraseSource } from "./options.js";

/** A model of how a translation goes on, which gives the feature of the same name. */
export type SequenceModel = { name: string } & (
  | ({ kind: "words"; tokenOf?: Int32Array } & LanguageModelTables)
  | ({ kind: "operations" } & OperationModel)
  | ({ kind: "order" } & OrderModel)
  | ({ kind: "choice" } & ChoiceModel)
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
  for (const model of sequenceModels) features.context.push(featureOf(model, layout));
  return features;
}

function featureOf(model: SequenceModel, layout: FeatureLayout): ContextFeature {
  switch (model.kind) {
    case "words":
      return new LanguageModelFeature(layout, model.name, model, model.tokenOf);
    case "operations":
      return new OperationSequence(layout, model.name, model);
    case "order":
      return new WordOrder(layout, model.name, model);
    case "choice":
      return new WordChoice(layout, model.name, model);
  }
}
