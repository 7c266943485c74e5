import { randomUUID } from "node:crypto";
import { statSync } from "node:fs";
import { resolve } from "node:path";
import { TextCodec } from "@phrasemill/corpus";
import type { SequenceModel } from "@phrasemill/decoder";
import { FileError } from "@phrasemill/runtime";
import { ModelFile } from "./model-file.js";
import type { DecodingSettings, ModelText } from "./model-settings.js";

/** What a worker needs to decode: the file, and its bulky arrays, which all threads share. */
export interface SharedModel {
  id: string;
  path: string;
  inode: number;
  settings: DecodingSettings;
  sequenceModels: SequenceModel[];
}

export function shareModel(file: ModelFile, settings: DecodingSettings): SharedModel {
  const sequenceModels = settings.sequenceModels.map((name) => {
    const model = file.component<SequenceModel>(name);
    if (model === undefined) throw new FileError(file.path, `the model is damaged: it lacks its ${name}`);
    return model;
  });
  return {
    id: randomUUID(),
    path: resolve(file.path),
    inode: statSync(file.path).ino,
    settings,
    sequenceModels,
  };
}

export function checkNotReplaced({ path, inode }: SharedModel): void {
  if (statSync(path, { throwIfNoEntry: false })?.ino !== inode) {
    throw new FileError(path, "the model was replaced or removed while in use");
  }
}

/** Opens the file again in another thread. */
export function reopen(model: SharedModel): ModelFile {
  checkNotReplaced(model);
  return ModelFile.openDraft(model.path);
}

export function textCodec(file: ModelFile): TextCodec {
  const text = file.setting<ModelText>("text") as ModelText;
  return new TextCodec(text.source, text.target);
}
