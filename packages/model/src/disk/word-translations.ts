import { wordTranslations } from "@phrasemill/alignment/portable";
import { loadAligner } from "../parts/aligner.js";
import { ModelFile } from "./model-file.js";

/** The words that a model's aligner takes for translations of each other. An imported model has no aligner, and so none. */
export function wordTranslationsOf(path: string): ReturnType<typeof wordTranslations> {
  return ModelFile.read(path, (file) => loadAligner(file, wordTranslations)) ?? [];
}
