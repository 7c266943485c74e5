import { MAX_DISTORTION_LIMIT } from "@phrasemill/decoder";
import { count, type DecodingSettings, type Languages, type ModelText, ORDERS } from "@phrasemill/engine";
import { FileError } from "@phrasemill/runtime/portable";
import { TextCodec, textSettingsSchema } from "@phrasemill/text";
import * as v from "valibot";
import type { ModelData } from "../file/model-data.js";
import { checkStored } from "../file/stored-json.js";
import { completeDecoding, completeText } from "../old-formats/complete-settings.js";

const positive = v.pipe(count, v.minValue(1));
const layout = v.object({
  view: v.optional(count),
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
});
const view = v.object({
  layout: v.object({
    ...layout.entries,
    ranks: v.optional(v.object({ project: layout, background: layout })),
  }),
  trainedFeatures: v.array(v.string()),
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
  leastMatchShare: v.optional(v.number()),
  calibration: v.optional(v.object({ word: named, sentence: named })),
  unitViews: v.optional(v.array(v.object({ ...view.entries, units: positive }))),
  combination: v.optional(
    v.object({
      coefficients: v.pipe(v.array(named), v.length(ORDERS)),
      recallWeight: v.number(),
      letterWeight: v.number(),
      lengthRatio: v.number(),
      guessesWords: v.boolean(),
      leastRespellingProbability: v.optional(v.number()),
    }),
  ),
});
const language = v.optional(v.string());
export function modelText(file: ModelData): ModelText {
  const text = file.setting("text", v.object({ source: textSettingsSchema, target: textSettingsSchema }));
  if (text === undefined) throw new FileError(file.path, 'the model is damaged: it lacks the setting "text"');
  return { source: completeText(text.source), target: completeText(text.target) };
}

export function modelLanguages(file: ModelData): Languages {
  return file.setting("languages", v.object({ source: language, target: language })) ?? {};
}

/** Says whether a language comes from the corpus' file names, and so may not be what the model's users call it. */
export function hasGuessedLanguages(file: ModelData): boolean {
  return file.setting("guessed-languages", v.boolean()) ?? false;
}

export function decodingSettings(file: ModelData): DecodingSettings {
  const stored = file.setting("decoding", v.looseObject({}));
  if (stored === undefined)
    throw new FileError(file.path, "holds no translator; make one with `train` or `import`");
  return checkStored(decoding, completeDecoding(stored, file), file.path, 'the setting "decoding"');
}

export function textCodec(file: ModelData): TextCodec {
  const text = modelText(file);
  return new TextCodec(text.source, text.target);
}
