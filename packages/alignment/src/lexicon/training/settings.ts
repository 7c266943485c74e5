import { UsageError } from "@phrasemill/runtime/portable";
import { FEATURE_SETS, type FeatureSet } from "../lexicon.js";

export type BySet = Record<FeatureSet, number>;

export interface LexiconSettings {
  features: readonly FeatureSet[];
  /** A feature is kept if it could fire at least this often in the corpus. */
  thresholds: BySet;
  /** Of the Gaussian prior on each λ. Infinity turns the prior off. */
  variances: BySet;
}

export interface LexiconChoices {
  features?: readonly FeatureSet[];
  thresholds?: Partial<BySet>;
  variances?: Partial<BySet>;
}

export const LEXICON_DEFAULTS: LexiconSettings & { iterations: number } = {
  features: FEATURE_SETS,
  thresholds: { trans: 1, targets: 2, prev: 1, zen: 5 },
  variances: { trans: 8, targets: 8, prev: 0.5, zen: 4 },
  iterations: 20,
};

/** Fills in the defaults, and checks the rest. */
export function lexiconSettings(choices: LexiconChoices): LexiconSettings {
  const { features = LEXICON_DEFAULTS.features } = choices;
  const thresholds = { ...LEXICON_DEFAULTS.thresholds, ...choices.thresholds };
  const variances = { ...LEXICON_DEFAULTS.variances, ...choices.variances };
  if (features.length === 0 || !features.every((set) => FEATURE_SETS.includes(set))) {
    throw new UsageError(`the feature sets must be one or more of ${FEATURE_SETS.join(", ")}`);
  }
  for (const set of FEATURE_SETS) {
    if (!Number.isInteger(thresholds[set]) || thresholds[set] < 1) {
      throw new UsageError(`the threshold of ${set} must be a whole number of at least 1`);
    }
    if (!(variances[set] > 0)) throw new UsageError(`the variance of ${set} must be above 0`);
  }
  return { features: FEATURE_SETS.filter((set) => features.includes(set)), thresholds, variances };
}
