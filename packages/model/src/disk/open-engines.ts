/** Keeps a thread's engines open between its tasks. */

import type { Engine, ModelReader } from "@phrasemill/engine";
import { FileError } from "@phrasemill/runtime";
import { asModelError, REPLACED } from "../file/model-errors.js";
import { readerOf } from "../reader.js";
import { ModelFile } from "./model-file.js";
import { checkNotReplaced, type SharedModel } from "./shared-model.js";

interface OpenEngine {
  file: ModelFile;
  engine?: Engine;
  /** SQLite changes this number whenever another connection has written to the file. */
  dataVersion?: unknown;
}

const openEngines = new Map<string, OpenEngine>();

/** Lends a model's engine to `use`, with every correction stored so far. On the first call, `create` makes it. */
export function withEngine<Result>(
  model: SharedModel,
  create: (reader: ModelReader) => Engine,
  use: (engine: Engine, file: ModelFile) => Result,
): Result {
  try {
    if (!openEngines.has(model.id)) {
      checkNotReplaced(model);
      openEngines.set(model.id, { file: ModelFile.openDraft(model.path) });
    }
    const open = openEngines.get(model.id) as OpenEngine;
    const { file } = open;
    return file.reading(() => {
      const dataVersion = file.database.pragma("data_version", { simple: true });
      if (dataVersion !== open.dataVersion) {
        if (file.identity() !== model.identity) throw new FileError(file.path, REPLACED);
        open.engine?.refresh();
      }
      open.engine ??= create(readerOf(file, model));
      open.dataVersion = dataVersion;
      return use(open.engine, file);
    });
  } catch (error) {
    throw asModelError(error, model.path);
  }
}

/** Closing matters where tasks have run on the caller's thread. A worker's engines end with the worker. */
export function closeEngine({ id }: SharedModel): void {
  openEngines.get(id)?.file.close();
  openEngines.delete(id);
}
