import { randomUUID } from "node:crypto";
import { statSync } from "node:fs";
import { resolve } from "node:path";
import type { DecodingSettings, FeatureModel, Habits, LinkedPairs, ModelReader } from "@phrasemill/engine";
import { compoundSchema, nameModelSchema, respellingSchema } from "@phrasemill/feature-models";
import { FileError } from "@phrasemill/runtime";
import { REPLACED } from "../file/model-access.js";
import type { ModelFile } from "../file/model-file.js";
import {
  COMPOUNDS,
  loadFeatureModel,
  loadUnits,
  NAMES,
  phraseTableOf,
  RESPELLING,
} from "../parts/components.js";
import { storedPairs } from "../parts/corpus.js";
import { correctionsAfter, countCorrections } from "../parts/corrections.js";
import { habitsOf } from "../parts/habits.js";
import { loadMemory, openMemory, type StoredMemory } from "../parts/memory.js";
import { modelLanguages, modelText } from "../parts/settings.js";

/** A thread opens a model from the file's name and from the bulky arrays, which all threads share. */
export interface SharedModel extends Pick<ModelReader, "settings" | "names" | "compounds" | "respelling"> {
  id: string;
  path: string;
  inode: number;
  /** A file that is copied over this one keeps the inode, but changes the identity. */
  identity: number;
  /** The view in words is at 0, and the views in units follow. */
  features: FeatureModel[][];
  memory?: StoredMemory;
}

export function shareModel(file: ModelFile, settings: DecodingSettings, usesMemory: boolean): SharedModel {
  return {
    id: randomUUID(),
    path: resolve(file.path),
    inode: statSync(file.path).ino,
    identity: file.identity(),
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

export function checkNotReplaced({ path, inode }: SharedModel): void {
  if (statSync(path, { throwIfNoEntry: false })?.ino !== inode) throw new FileError(path, REPLACED);
}

/** Puts the engine's interface over a file. The engine must be used while the file is being read. */
export function readerOf(file: ModelFile, shared: SharedModel): ModelReader {
  const { settings, names, compounds, respelling, features, memory } = shared;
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
