import { SCORE_NAMES, SOURCE_GIVEN_TARGET } from "@phrasemill/phrase-table/portable";
import type { DecodingSettings } from "./settings.js";
import { WORD_MODEL } from "./trained-features.js";

/** These weights give P(target) · P(source | target), with the distortion model α^|jump| for α = 1/e. */
export const NOISY_CHANNEL_WEIGHTS: Readonly<Record<string, number>> = {
  [WORD_MODEL]: 1,
  [SCORE_NAMES[SOURCE_GIVEN_TARGET]]: 1,
  distortion: 1,
  "unknown-word-penalty": 1,
};

export function asNoisyChannel(settings: DecodingSettings): DecodingSettings {
  return {
    ...settings,
    trainedFeatures: settings.trainedFeatures.filter((name) => name === WORD_MODEL),
    usesPairEvidence: false,
    usesFuzzyMatches: false,
    ignoresReordering: !settings.needsReordering,
    repairs: "none",
    weights: NOISY_CHANNEL_WEIGHTS,
  };
}
