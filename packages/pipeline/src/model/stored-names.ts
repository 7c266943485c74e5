import type { ParallelCorpus } from "@phrasemill/corpus";
import { type NameModel, nameModelSchema, trainNameModel } from "@phrasemill/feature-models";
import type { ModelFile } from "./model-file.js";

const NAMES = "names";

export function storeNameModel(file: ModelFile, corpus: ParallelCorpus): void {
  const model = trainNameModel(corpus);
  if (model !== undefined) file.putComponent(NAMES, model);
}

/** An imported model has none, nor has one of format 1, or of a corpus with few names. */
export function loadNameModel(file: ModelFile): NameModel | undefined {
  return file.component(NAMES, nameModelSchema);
}
