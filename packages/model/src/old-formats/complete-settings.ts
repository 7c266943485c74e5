/** Turns what formats 1 and 2 store into the current settings, so that no other package needs to know of formats. */

import { TEXT_RULES, type TextSettings } from "@phrasemill/text";
import * as v from "valibot";
import type { ModelData } from "../file/model-data.js";
import { checkStored } from "../file/stored-json.js";
import { byName, coefficientsOfFormat2 } from "./coefficients-of-format-2.js";

/** Format 1 has no orthography, and must go on translating without the rules that came with it. */
export function completeText(text: TextSettings): TextSettings {
  return text.tokenized || text.orthography !== undefined ? text : { ...text, without: TEXT_RULES };
}

/** Format 1's model of word choice does not record its window. */
export function completeFeature(name: string, fields: object): object {
  return name === "word-choice" ? { window: 2, ...fields } : fields;
}

/** Format 2 has no verdict on guessing. It guesses if this share of a new text's words are unknown. */
const MANY_NEW_WORDS = 0.1;

/** Completes old settings, which the caller must still check. A draft has format 0 until it is finished. */
export function completeDecoding(stored: Record<string, unknown>, file: ModelData): object {
  const { format, path } = file;
  if (format !== 1 && format !== 2) return stored;
  const old = checkStored(decodingOfFormat2, stored, path, 'the setting "decoding"');
  const renamed = ({ sequenceModels, ...view }: { sequenceModels: string[] }): object => ({
    ...view,
    trainedFeatures: sequenceModels,
  });
  const { calibration, combination } = byName(old);
  return {
    ...renamed(old),
    needsReordering: format === 1 || undefined,
    unitViews: old.unitViews?.map(renamed),
    calibration,
    combination: combination && { ...combination, guessesWords: hasManyNewWords(file) },
  };
}

const view = v.object({ sequenceModels: v.array(v.string()) });
const decodingOfFormat2 = v.intersect([
  v.object({ ...view.entries, unitViews: v.optional(v.array(view)) }),
  coefficientsOfFormat2,
]);

function hasManyNewWords(file: ModelData): boolean {
  const tokens = v.union([v.instance(Uint16Array), v.instance(Int32Array)]);
  const { sourceTokens } = file.requiredComponent("corpus", v.object({ sourceTokens: tokens }));
  const counts = new Map<number, number>();
  for (const word of sourceTokens) counts.set(word, (counts.get(word) ?? 0) + 1);
  return [...counts.values()].filter((count) => count === 1).length >= MANY_NEW_WORDS * sourceTokens.length;
}
