import type { DecodingSettings, FeatureModel, Habits, LinkedPairs, ModelReader } from "@phrasemill/engine";
import { compoundSchema, nameModelSchema, respellingSchema } from "@phrasemill/feature-models";
import type { ModelData } from "./file/model-data.js";
import {
  COMPOUNDS,
  loadFeatureModel,
  loadUnits,
  NAMES,
  phraseTableOf,
  RESPELLING,
} from "./parts/components.js";
import { storedPairs } from "./parts/corpus.js";
import { correctionsAfter, countCorrections } from "./parts/corrections.js";
import { habitsOf } from "./parts/habits.js";
import { loadMemory, openMemory, type StoredMemory } from "./parts/memory.js";
import { modelLanguages, modelText } from "./parts/settings.js";

/** These bulky parts are read once, and all threads share their arrays. */
export interface ModelParts extends Pick<ModelReader, "settings" | "names" | "compounds" | "respelling"> {
  /** The view in words is at 0, and the views in units follow. */
  features: FeatureModel[][];
  memory?: StoredMemory;
}

export function loadParts(file: ModelData, settings: DecodingSettings, usesMemory: boolean): ModelParts {
  return {
    settings,
    memory: usesMemory ? loadMemory(file) : undefined,
    features: [settings, ...(settings.unitViews ?? [])].map(({ trainedFeatures, layout }) =>
      trainedFeatures.map((name) => loadFeatureModel(file, name, layout.view)),
    ),
    names: file.component(NAMES, nameModelSchema),
    compounds: file.component(COMPOUNDS, compoundSchema),
    respelling: settings.unitViews && file.component(RESPELLING, respellingSchema),
  };
}

/** Puts the engine's interface over a file. The engine must be used while the file is being read. */
export function readerOf(file: ModelData, parts: ModelParts): ModelReader {
  const { settings, names, compounds, respelling, features, memory } = parts;
  let habits: Habits | undefined;
  let pairs: LinkedPairs | undefined;
  return {
    settings,
    names,
    compounds,
    respelling,
    text: modelText(file),
    languages: modelLanguages(file),
    memory: memory && openMemory(file, memory),
    features: (view = 0) => features[view],
    vocabulary: (side) => file.vocabulary(side),
    phrases: (layout) => phraseTableOf(file, layout),
    units: (view) => loadUnits(file, view),
    habits: () => (habits ??= habitsOf(file)),
    trainingPairs: () => (pairs ??= storedPairs(file, memory?.corpus)),
    correctionCount: () => countCorrections(file),
    correctionsAfter: (id) => correctionsAfter(file, id),
    pause: () => file.yieldToWriters(),
  };
}
