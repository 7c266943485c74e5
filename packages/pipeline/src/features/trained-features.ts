import type { FeatureFactory } from "@phrasemill/decoder";
import { PhrasemillError } from "@phrasemill/runtime";
import type { ModelFile } from "../model/model-file.js";
import { componentOf } from "../model/model-settings.js";
import type { StoredFeature, TrainedFeature } from "./definition.js";
import * as registry from "./registry.js";
import { RETIRED_FEATURES } from "./retired.js";

export type FeatureName = (typeof registry)[keyof typeof registry]["name"];

export const TRAINED_FEATURES: readonly TrainedFeature<FeatureName>[] = Object.values(registry).sort(
  (first, second) => first.rank - second.rank,
);

/** A feature's model, in memory that threads share. */
export interface FeatureModel {
  name: string;
  model: object;
}

/** An imported model numbers its further language models: "language-model-2". */
export function definitionOf(name: string): StoredFeature {
  const definition = [...TRAINED_FEATURES, ...RETIRED_FEATURES].find(
    (feature) => feature.name === name.replace(/-\d+$/, ""),
  );
  if (definition === undefined) throw new PhrasemillError(`the model has an unknown feature, "${name}"`);
  return definition;
}

export function loadFeatureModel(file: ModelFile, name: string, view?: number): FeatureModel {
  const model = file.requiredComponent(componentOf(view, name), definitionOf(name).schema);
  return { name, model };
}

export function featureFactory({ name, model }: FeatureModel): FeatureFactory {
  return (layout) => definitionOf(name).createFeature(layout, model, name);
}
