/** Turns a model's path and a caller's options into what every thread needs to start its engine. */

import { Engine, type Languages, type TextPair } from "@phrasemill/engine";
import {
  checkPairs,
  decodingSettings,
  ModelFile,
  modelLanguages,
  modelText,
  type SharedModel,
  shareModel,
  withEngine,
} from "@phrasemill/model";
import { sharedCopy } from "@phrasemill/runtime";
import { compilePatterns } from "@phrasemill/text";
import { readGlossary } from "../learning/glossary-file.js";
import { type TranslatorOptions, withOptions } from "./options.js";

/** The setup goes with every task, so all that is bulky lies in shared memory. */
export interface EngineSetup {
  model: SharedModel;
  /** The glossary is a list of terms, as JSON. */
  glossary?: Uint8Array;
  protect?: readonly string[];
  languages: Languages;
  /** A model of tokenised text cannot carry tags. */
  movesTags: boolean;
}

export async function loadSetup(path: string, options: TranslatorOptions): Promise<EngineSetup> {
  const { noisyChannel, protect, glossary } = options;
  compilePatterns(protect);
  const setup = ModelFile.read(path, (file): EngineSetup => {
    const settings = withOptions(decodingSettings(file), options);
    const model = shareModel(file, settings, options.memory !== false && !noisyChannel);
    return {
      model: noisyChannel ? { ...model, compounds: undefined } : model,
      protect,
      languages: modelLanguages(file),
      movesTags: !modelText(file).source.tokenized,
    };
  });
  if (glossary === undefined) return setup;
  const terms = typeof glossary === "string" ? await readGlossary(glossary, path, options) : glossary;
  return {
    ...setup,
    glossary: sharedCopy(new TextEncoder().encode(JSON.stringify(checkPairs("glossary", terms)))),
  };
}

/** Lends this thread's engine to `use`. */
export function withEngineOf<Result>(
  { model, glossary, protect }: EngineSetup,
  use: (engine: Engine, file: ModelFile) => Result,
): Result {
  const terms = (): TextPair[] | undefined => glossary && JSON.parse(Buffer.from(glossary).toString());
  return withEngine(model, (reader) => new Engine(reader, { glossary: terms(), protect }), use);
}
