import { randomUUID } from "node:crypto";
import { statSync } from "node:fs";
import { resolve } from "node:path";
import {
  type CompoundModel,
  type CounterpartModel,
  compoundSchema,
  type NameModel,
} from "@phrasemill/feature-models";
import { FileError } from "@phrasemill/runtime";
import { TextCodec } from "@phrasemill/text";
import { type FeatureModel, loadFeatureModel } from "../features/trained-features.js";
import { wordOmission } from "../features/word-omission.js";
import { loadMemory, type StoredMemory } from "../memory/stored-memory.js";
import { loadViews, type StoredViews } from "../views/stored-views.js";
import { REPLACED } from "./model-access.js";
import { ModelFile } from "./model-file.js";
import { COMPOUNDS, type DecodingSettings, modelText } from "./model-settings.js";
import { loadNameModel } from "./stored-names.js";

/** What a worker needs to decode: the file, and its bulky arrays, which all threads share. */
export interface SharedModel {
  id: string;
  path: string;
  inode: number;
  /** A file that is copied over this one keeps the inode, but not this. */
  identity: number;
  settings: DecodingSettings;
  featureModels: FeatureModel[];
  counterparts?: CounterpartModel;
  names?: NameModel;
  compounds?: CompoundModel;
  memory?: StoredMemory;
  views?: StoredViews;
}

export function shareModel(file: ModelFile, settings: DecodingSettings, usesMemory: boolean): SharedModel {
  const memory = usesMemory ? loadMemory(file) : undefined;
  const featureModels = settings.sequenceModels.map((name) => loadFeatureModel(file, name));
  return {
    id: randomUUID(),
    path: resolve(file.path),
    inode: statSync(file.path).ino,
    identity: file.identity(),
    settings,
    featureModels,
    counterparts: featureModels.find(({ name }) => name === wordOmission.name)?.model as CounterpartModel,
    names: loadNameModel(file),
    compounds: file.component(COMPOUNDS, compoundSchema),
    memory,
    views: settings.unitViews && loadViews(file, settings.unitViews, memory?.corpus),
  };
}

export function checkNotReplaced({ path, inode }: SharedModel): void {
  if (statSync(path, { throwIfNoEntry: false })?.ino !== inode) {
    throw new FileError(path, REPLACED);
  }
}

/** Opens the file again in another thread. */
export function reopen(model: SharedModel): ModelFile {
  checkNotReplaced(model);
  return ModelFile.openDraft(model.path);
}

export function textCodec(file: ModelFile): TextCodec {
  const text = modelText(file);
  return new TextCodec(text.source, text.target);
}
