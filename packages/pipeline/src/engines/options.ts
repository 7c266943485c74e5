/** What a caller may ask of a translator. Nothing here needs Node.js, so that a browser takes the same options. */

import { MAX_DISTORTION_LIMIT } from "@phrasemill/decoder";
import {
  asNoisyChannel,
  type DecodingSettings,
  type ForcedPhrase,
  MOST_COMPLETIONS,
  type TextPair,
  type ViewSettings,
} from "@phrasemill/engine";
import {
  BOOLEAN,
  NUMBER,
  type OptionsSchema,
  PATH,
  RUN_OPTIONS,
  TEXTS,
  wholeNumber,
} from "@phrasemill/runtime/portable";
import * as v from "valibot";

export interface TranslatorOptions {
  /** The number of threads defaults to that of the cores. Translations never depend on it. */
  threads?: number;
  signal?: AbortSignal;
  /** The callback is told of doubtful input, such as a glossary that looks swapped. */
  onWarning?: (message: string) => void;
  /** At most so many hypotheses are scored for each number of translated words. Both limits default to the model's. */
  beam?: number;
  distortionLimit?: number;
  /** The textbook's histogram pruning keeps the best so many hypotheses of each stack, and nothing else prunes. */
  stackSize?: number;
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
  stackSize: wholeNumber(1, WIDEST_BEAM),
  noisyChannel: BOOLEAN,
  copyUnknown: BOOLEAN,
  glossary: v.union([PATH, v.array(v.unknown())], "a file's name or a list"),
  protect: TEXTS,
  // One object of options may serve `train` too, where `memory` is an amount of RAM.
  memory: v.union([BOOLEAN, NUMBER], "true or false"),
};

export interface ExplainOptions {
  nbest?: number;
  force?: readonly ForcedPhrase[];
}

export interface CompleteOptions {
  count?: number;
}

const SPAN = v.pipe(
  v.tuple([wholeNumber(0), wholeNumber(0)], "two positions"),
  v.check(([start, end]) => Number(start) < Number(end), "its first position, and one past its last"),
);
const WORDS = v.message(v.pipe(v.string(), v.regex(/\S/)), "a string with some text");

export const EXPLAIN_OPTIONS: OptionsSchema<ExplainOptions> = {
  nbest: wholeNumber(1, MOST_ALTERNATIVES),
  force: v.array(v.object({ sourceSpan: SPAN, target: WORDS }, "{ sourceSpan, target }"), "a list"),
};

export const COMPLETE_OPTIONS: OptionsSchema<CompleteOptions> = { count: wholeNumber(1, MOST_COMPLETIONS) };

/** The search limits hold for all views. */
export function withOptions(stored: DecodingSettings, options: TranslatorOptions): DecodingSettings {
  const limited = <View extends ViewSettings>(view: View): View => {
    const { stackSize, beam = stackSize === undefined ? view.beam : WIDEST_BEAM } = options;
    return { ...view, beam, stackSize, distortionLimit: options.distortionLimit ?? view.distortionLimit };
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
