import { statSync } from "node:fs";
import { resolve } from "node:path";
import type { DecodingSettings } from "@phrasemill/engine";
import { FileError } from "@phrasemill/runtime";
import { REPLACED } from "../file/model-errors.js";
import { loadParts, type ModelParts } from "../reader.js";
import type { ModelFile } from "./model-file.js";

/** A thread opens a model from the file's name and from the parts that all threads share. */
export interface SharedModel extends ModelParts {
  id: string;
  path: string;
  inode: number;
  /** A file that is copied over this one keeps the inode, but changes the identity. */
  identity: number;
}

/** A worker gets all its models from one thread, so a count tells them apart. */
let modelsShared = 0;

export function shareModel(file: ModelFile, settings: DecodingSettings, usesMemory: boolean): SharedModel {
  return {
    id: `${modelsShared++}`,
    path: resolve(file.path),
    inode: statSync(file.path).ino,
    identity: file.identity(),
    ...loadParts(file, settings, usesMemory),
  };
}

export function checkNotReplaced({ path, inode }: SharedModel): void {
  if (statSync(path, { throwIfNoEntry: false })?.ino !== inode) throw new FileError(path, REPLACED);
}
