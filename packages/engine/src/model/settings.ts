import type { DecoderSettings } from "@phrasemill/decoder";
import type { TableLayout } from "@phrasemill/phrase-table/portable";
import type { TextSettings } from "@phrasemill/text";

/** A view is one way to cut the corpus into tokens, with the tables that follow from it. These are its settings. */
export interface ViewSettings extends DecoderSettings {
  layout: TableLayout;
  /** These are names from trained-features.ts. */
  trainedFeatures: string[];
  usesPairEvidence: boolean;
  usesFuzzyMatches?: boolean;
}

/** A view in units below the word has its number in its layout. */
export interface UnitViewSettings extends ViewSettings {
  /** So many units longer than a letter were asked for. */
  units: number;
}

/** How the translations of several views are combined. All of it is learnt on the dev set. */
export interface CombinationSettings {
  /** These go by n-gram order, and then by the name of an input of `NgramEvidence`. An input that is not named has 0. */
  coefficients: Record<string, number>[];
  /** This is β² of the F-score: a higher one gives longer translations. */
  recallWeight: number;
  /**
   * At 0 every word is worth the same, and at 1 as much as it is long. Short common words are safe bets, and without it
   * they would crowd out the others.
   */
  letterWeight: number;
  /** The target has so many words for each word of the source. */
  lengthRatio: number;
  /** This lets views of units translate words that the corpus lacks. */
  guessesWords: boolean;
  /** A name's respelling must be this probable. Without it, names are only copied. */
  leastRespellingProbability?: number;
}

/** Numbers go by name, so that an input can be added without unsettling a stored model. */
export type Inputs = Record<string, number>;

/** These are the coefficients of the two regressions that give confidence. An input that is not named has its default. */
export interface Calibration {
  word: Inputs;
  sentence: Inputs;
}

/** These are the settings of the view in words, and of any other views. */
export interface DecodingSettings extends ViewSettings {
  /** The table's reordering model is left out. Only the noisy channel sets this. */
  ignoresReordering?: boolean;
  /** The noisy channel must not leave that model out, because this changes what the beam holds. */
  needsReordering?: boolean;
  calibration?: Calibration;
  unitViews?: UnitViewSettings[];
  /** Without it, the view in words translates alone. */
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
