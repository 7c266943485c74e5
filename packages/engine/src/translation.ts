/** A translation of a line comes with all that led to it. Positions count tokens from 0, through the whole line. */
export interface Translation {
  /** The text is finished and ready to use. */
  translation: string;
  /** The score is the sum of each feature's value times its weight. */
  score: number;
  features: Record<string, number>;
  /** The model read and wrote these tokens. */
  sourceWords: string[];
  targetWords: string[];
  /** Each link joins a source position to a target position. */
  links: [number, number][];
  /** The phrases are in target order. */
  phrases: TranslatedPhrase[];
  /** The confidence, from 0 to 100, estimates the text's chrF against a translator's version. */
  confidence: number;
  /** Each of `targetWords` has here the probability that a translator would keep it. */
  wordConfidences: number[];
  /** The source words at these positions, such as a negation, nearly always have a counterpart but here have none. */
  omitted: number[];
  /** The model lacks the source words at these positions, and has translated their parts or another form of them. */
  guessed: number[];
  /** Neither the corpus nor the source has these words. They are in target order. */
  built: BuiltWord[];
  /** The match is the nearest approved translation, if any is near enough. */
  match?: MemoryMatch;
}

export interface BuiltWord {
  word: string;
  /** A "compound" joins some of `targetWords`. A "respelt" name is one of them, in the target language's spelling. */
  kind: "compound" | "respelt";
  /** The span holds the first position, and one past the last. */
  targetSpan: [number, number];
}

/** A match is an approved pair, from training or a correction, whose source is like the text to translate. */
export interface MemoryMatch {
  /**
   * An "exact" match gives `target` as the translation. An "adapted" one gives it with other placeholders, numbers,
   * accelerator, final punctuation or case, or for an unapproved plural form, or with a fault that a person
   * should see, such as another number. A "fuzzy" one only guides the decoder.
   */
  kind: "exact" | "adapted" | "fuzzy";
  /** Only an exact match reaches 100. */
  percent: number;
  source: string;
  target: string;
  /** A match from the "background" is always a fuzzy one, since the project has not approved it. */
  origin: "training" | "correction" | "background";
  /** The "same" and "removed" pieces make up `source`. The "same" and "added" ones make up the text to translate. */
  differences: { kind: "same" | "removed" | "added"; text: string }[];
}

/**
 * The origin says where a phrase's translation comes from. "correction" is a corrected sentence, or a pair of
 * phrases that only a correction holds. A copied word counts as the table's.
 */
export type PhraseOrigin = "table" | "correction" | "glossary" | "forced";

/** A forced phrase imposes a translation on some words of one sentence. */
export interface ForcedPhrase {
  /** The span holds the first position in `sourceWords`, and one past the last. */
  sourceSpan: readonly [number, number];
  /** The target is tokens with spaces between them, as in a translated phrase. */
  target: string;
}

export interface TranslatedPhrase {
  /** The source is given as it was looked up: an unknown word may be split, or stand as a known form of its stem. */
  source: string;
  target: string;
  /** Each span holds the first position, and one past the last. */
  sourceSpan: [number, number];
  targetSpan: [number, number];
  /** The phrase is a word that the model does not know, copied through or respelt as a name. */
  unknown: boolean;
  origin: PhraseOrigin;
  /** The phrase adds these values to the translation's features. */
  features: Record<string, number>;
  /** A phrase translated in units below the word lists their phrase pairs. A `+` joins a unit to its neighbour. */
  units?: { source: string; target: string }[];
}
