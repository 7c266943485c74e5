/** One phrase of a translation. */
export interface DerivationPhrase {
  /** The source words; `end` is one past the last. */
  start: number;
  end: number;
  /** The phrase looked up, which differs from those words where an unknown one was repaired. */
  source: string[];
  words: string[];
  /** The words' ids, which for a copied word that the model lacks is UNKNOWN_WORD. */
  ids: number[];
  /** A position in the source sentence, and one in `words`. */
  links: [number, number][];
  isCopy: boolean;
  /** It is a copy whose first word is written as the target language would write that name. */
  isRespelt?: boolean;
  /** Unweighted, in the order of `Decoder.featureNames`. */
  values: Float64Array;
  /** Its place in the search graph, until the next search. */
  hypothesis: number;
  /** Where it was translated in units below the word: the phrase pairs of those, with their joiners. */
  units?: { source: string[]; target: string[] }[];
}

export interface Derivation {
  /** In target order. Derivations of one sentence share the phrases that they have in common. */
  phrases: DerivationPhrase[];
  score: number;
  /** Where several views were combined: its expected F-score of word n-grams. */
  expectedGain?: number;
}

/** A derivation's unweighted feature values. */
export function sumValues({ phrases }: Derivation, sums: Float64Array): Float64Array {
  sums.fill(0);
  for (const { values } of phrases) {
    for (let feature = 0; feature < values.length; feature++) sums[feature] += values[feature];
  }
  return sums;
}
