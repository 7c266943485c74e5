/** Turns a model's path and a caller's options into what every thread needs to start its engine. */

import { MAX_DISTORTION_LIMIT } from "@phrasemill/decoder";
import {
  asNoisyChannel,
  type DecodingSettings,
  Engine,
  type Languages,
  type TextPair,
  type ViewSettings,
} from "@phrasemill/engine";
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
import {
  BOOLEAN,
  NUMBER,
  type OptionsSchema,
  PATH,
  RUN_OPTIONS,
  sharedCopy,
  TEXTS,
  wholeNumber,
} from "@phrasemill/runtime";
import { compilePatterns } from "@phrasemill/text";
import * as v from "valibot";
import { readGlossary } from "../learning/glossary-file.js";

export interface TranslatorOptions {
  /** The number of threads defaults to that of the cores. Translations never depend on it. */
  threads?: number;
  signal?: AbortSignal;
  /** The callback is told of doubtful input, such as a glossary that looks swapped. */
  onWarning?: (message: string) => void;
  /** At most so many hypotheses are scored for each number of translated words. Both limits default to the model's. */
  beam?: number;
  distortionLimit?: number;
  /** The textbook's noisy channel is argmax P(target) · P(source | target) with distortion, and nothing tuned. */
  noisyChannel?: boolean;
  /** Every unknown word is copied, and not first tried as a compound or as another form of a known word. */
  copyUnknown?: boolean;
  /** A glossary gives terms the translations that they must get. It is a CSV, TSV or TBX file, or a list. */
  glossary?: string | readonly TextPair[];
  /** These regular expressions match more placeholders. What they match comes out once, as it is. */
  protect?: readonly string[];
  /** False gives the plain decoder, which looks nothing up among the training pairs. */
  memory?: boolean;
}

export const MOST_ALTERNATIVES = 10_000;
export const WIDEST_BEAM = 100_000;

/** `onProgress` is never called, but one object of run options may serve both `train` and a translator. */
export const TRANSLATOR_OPTIONS: OptionsSchema<TranslatorOptions> = {
  ...RUN_OPTIONS,
  beam: wholeNumber(1, WIDEST_BEAM),
  distortionLimit: wholeNumber(0, MAX_DISTORTION_LIMIT),
  noisyChannel: BOOLEAN,
  copyUnknown: BOOLEAN,
  glossary: v.union([PATH, v.array(v.unknown())], "a file's name or a list"),
  protect: TEXTS,
  // One object of options may serve `train` too, where `memory` is an amount of RAM.
  memory: v.union([BOOLEAN, NUMBER], "true or false"),
};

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

/** The search limits hold for all views. */
function withOptions(stored: DecodingSettings, options: TranslatorOptions): DecodingSettings {
  const limited = <View extends ViewSettings>(view: View): View => {
    const { beam = view.beam, distortionLimit = view.distortionLimit } = options;
    return { ...view, beam, distortionLimit };
  };
  const words = {
    ...limited(stored),
    isLimitFixed: options.distortionLimit !== undefined || stored.isLimitFixed,
  };
  if (!options.copyUnknown && !options.noisyChannel)
    return { ...words, unitViews: stored.unitViews?.map(limited) };
  // Units below the word are a way to translate unknown words too.
  const plain: DecodingSettings = { ...words, repairs: "none", unitViews: undefined, combination: undefined };
  return options.noisyChannel ? asNoisyChannel(plain) : plain;
}

/** Lends this thread's engine to `use`. */
export function withEngineOf<Result>(
  { model, glossary, protect }: EngineSetup,
  use: (engine: Engine, file: ModelFile) => Result,
): Result {
  const terms = (): TextPair[] | undefined => glossary && JSON.parse(Buffer.from(glossary).toString());
  return withEngine(model, (reader) => new Engine(reader, { glossary: terms(), protect }), use);
}
