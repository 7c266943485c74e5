import type { DecoderSettings } from "@phrasemill/decoder";
import type { TableLayout } from "@phrasemill/phrase-table/portable";
import type { TextSettings } from "@phrasemill/text";

/** A view is one way to cut the corpus into tokens. Each has its own tables and settings. */
export interface ViewSettings extends DecoderSettings {
  layout: TableLayout;
  /** The features go by their names in trained-features.ts. */
  trainedFeatures: string[];
  usesPairEvidence: boolean;
  usesFuzzyMatches?: boolean;
}

/** A view in units below the word has its number in its layout. */
export interface UnitViewSettings extends ViewSettings {
  /** So many units longer than a letter were asked for. */
  units: number;
}

/** These settings say how the translations of several views are combined. They are learnt on the dev set. */
export interface CombinationSettings {
  /** Each n-gram order has a coefficient for each input of `NgramEvidence`. An input that is not named has 0. */
  coefficients: Record<string, number>[];
  /** The recall weight is β² of the F-score: a higher one gives longer translations. */
  recallWeight: number;
  /**
   * At 0 every word is worth the same, and at 1 as much as it is long. Short common words are safe bets, and without it
   * they would crowd out the others.
   */
  letterWeight: number;
  /** The target has so many words for each word of the source. */
  lengthRatio: number;
  /** Views in units may translate words that the corpus lacks. */
  guessesWords: boolean;
  /** A name's respelling must be this probable. Without a bound, names are only copied. */
  leastRespellingProbability?: number;
}

/** Numbers go by name, so that an input can be added without unsettling a stored model. */
export type Inputs = Record<string, number>;

/** Two regressions give the confidence. An input whose coefficient is not named here has its default. */
export interface Calibration {
  word: Inputs;
  sentence: Inputs;
}

/** The settings of the view in words also hold those of any other views. */
export interface DecodingSettings extends ViewSettings {
  /** The table's reordering model is left out. Only the noisy channel sets this. */
  ignoresReordering?: boolean;
  /** The noisy channel must keep the reordering model, because leaving it out changes what the beam holds. */
  needsReordering?: boolean;
  /** A fuzzy match must have this share of a sentence's rarest words, by their weight. Without it, one word is enough. */
  leastMatchShare?: number;
  calibration?: Calibration;
  unitViews?: UnitViewSettings[];
  /** Without a combination, the view in words translates alone. */
  combination?: CombinationSettings;
}

export interface ModelText {
  source: TextSettings;
  target: TextSettings;
}

export interface Languages {
  source?: string;
  target?: string;
}
