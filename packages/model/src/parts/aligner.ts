import type { AlignerParameters } from "@phrasemill/alignment/portable";
import { FileError, type NumericArray, PhrasemillError } from "@phrasemill/runtime/portable";
import { splitWords, type TextSettings, tokenize } from "@phrasemill/text";
import * as v from "valibot";
import type { ModelData } from "../file/model-data.js";

const typedArray = v.custom<NumericArray>(ArrayBuffer.isView);

/** Returns the words that links count, as they were written. The aligner itself ignores case. */
export function wordsToAlign(line: string, { tokenized, language, orthography }: TextSettings): string[] {
  return tokenized ? splitWords(line) : tokenize(line, language, orthography?.letters);
}

/** Has `create` make an aligner of the stored parameters, if the model has any. */
export function loadAligner<Aligner>(
  file: ModelData,
  create: (parameters: AlignerParameters) => Aligner,
): Aligner | undefined {
  const parameters = file.component("aligner", v.record(v.string(), v.union([v.number(), typedArray])));
  try {
    return parameters && create(parameters);
  } catch (error) {
    if (error instanceof SyntaxError) throw new FileError(file.path, "the model is damaged");
    const lacksFile = error instanceof PhrasemillError && !(error instanceof FileError);
    throw lacksFile ? new FileError(file.path, error.message) : error;
  }
}
