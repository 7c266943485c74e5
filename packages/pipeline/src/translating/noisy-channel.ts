import { SCORE_NAMES, SOURCE_GIVEN_TARGET } from "@phrasemill/phrase-table";
import { WORD_MODEL } from "../model/model-settings.js";

/** P(target) · P(source | target), with the distortion model α^|jump| for α = 1/e. */
export const NOISY_CHANNEL_WEIGHTS: Readonly<Record<string, number>> = {
  [WORD_MODEL]: 1,
  [SCORE_NAMES[SOURCE_GIVEN_TARGET]]: 1,
  distortion: 1,
  "unknown-word-penalty": 1,
};
