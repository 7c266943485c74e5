import {
  type CombinationSettings,
  type DecoderSettings,
  MAX_DISTORTION_LIMIT,
  ORDERS,
} from "@phrasemill/decoder";
import type { TableLayout } from "@phrasemill/phrase-table";
import { FileError } from "@phrasemill/runtime";
import { type TextSettings, textSettingsSchema } from "@phrasemill/text";
import * as v from "valibot";
import type { Calibration } from "../confidence/calibration.js";
import { byName, coefficientsOfFormat2 } from "./coefficients-of-format-2.js";
import type { ModelFile } from "./model-file.js";
import { count } from "./schemas.js";

/** Which features one view of the corpus has, and how it searches by default. */
export interface ViewSettings extends DecoderSettings {
  layout: TableLayout;
  /** The names of its trained features. */
  sequenceModels: string[];
  usesPairEvidence: boolean;
  usesFuzzyMatches?: boolean;
}

/** A view in units below the word. Its layout has its number. */
export interface UnitViewSettings extends ViewSettings {
  /** How many units longer than a letter were asked for. */
  units: number;
}

/** The setting "decoding": the view in words, and any others. */
export interface DecodingSettings extends ViewSettings {
  /** Set for the noisy channel, and never stored. */
  ignoresReordering?: boolean;
  calibration?: Calibration;
  unitViews?: UnitViewSettings[];
  /** Without it, the words alone translate. */
  combination?: CombinationSettings;
}

/** The name under which a view stores a component. The view in words has no number. */
export function componentOf(view: number | undefined, name: string): string {
  return view === undefined ? name : `view ${view} ${name}`;
}

/** The setting "text". */
export interface ModelText {
  source: TextSettings;
  target: TextSettings;
}

/** The setting "languages". */
export interface Languages {
  source?: string;
  target?: string;
}

export const COMPOUNDS = "compounds";
export const WORD_MODEL = "language-model";

const positive = v.pipe(count, v.minValue(1));
const view = v.object({
  layout: v.object({
    view: v.optional(positive),
    scoreNames: v.array(v.string()),
    longestSource: positive,
    reordering: v.optional(
      v.object({
        hierarchical: v.boolean(),
        orientations: v.picklist([3, 4]),
        storedAs: v.picklist(["counts", "probabilities"]),
      }),
    ),
    scoring: v.optional(v.object({ discount: v.number(), stepsPerNat: positive })),
  }),
  sequenceModels: v.array(v.string()),
  usesPairEvidence: v.boolean(),
  isLimitFixed: v.optional(v.boolean()),
  usesFuzzyMatches: v.optional(v.boolean()),
  repairs: v.picklist(["none", "lower-case", "all"]),
  weights: v.record(v.string(), v.number()),
  distortionLimit: v.pipe(count, v.maxValue(MAX_DISTORTION_LIMIT)),
  beam: positive,
  tableLimit: positive,
});
const named = v.record(v.string(), v.number());
const decoding = v.object({
  ...view.entries,
  calibration: v.optional(v.object({ word: named, sentence: named })),
  unitViews: v.optional(v.array(v.object({ ...view.entries, units: positive }))),
  combination: v.optional(
    v.object({
      coefficients: v.pipe(v.array(named), v.length(ORDERS)),
      recallWeight: v.number(),
      letterWeight: v.number(),
      lengthRatio: v.number(),
      guessesWords: v.optional(v.boolean()),
      leastRespellingProbability: v.optional(v.number()),
    }),
  ),
});
const decodingOfFormat2 = v.intersect([
  v.omit(decoding, ["calibration", "combination"]),
  coefficientsOfFormat2,
]);

const language = v.optional(v.string());
export function modelText(file: ModelFile): ModelText {
  const text = file.setting("text", v.object({ source: textSettingsSchema, target: textSettingsSchema }));
  if (text === undefined) throw new FileError(file.path, 'the model is damaged: it lacks the setting "text"');
  return text;
}

export function modelLanguages(file: ModelFile): Languages {
  return file.setting("languages", v.object({ source: language, target: language })) ?? {};
}

/** Whether a language comes from the corpus' file names, and so may not be what the model's users call it. */
export function hasGuessedLanguages(file: ModelFile): boolean {
  return file.setting("guessed-languages", v.boolean()) ?? false;
}

export function decodingSettings(file: ModelFile): DecodingSettings {
  const old = file.format === 2 ? file.setting("decoding", decodingOfFormat2) : undefined;
  const settings = old === undefined ? file.setting("decoding", decoding) : { ...old, ...byName(old) };
  if (settings === undefined)
    throw new FileError(file.path, "holds no translator; make one with `train` or `import`");
  return settings;
}
