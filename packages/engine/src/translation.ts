/** One way to translate a line, with all that led to it. Positions count tokens from 0, through the whole line. */
export interface Translation {
  /** The finished text. */
  translation: string;
  /** The sum of each feature's value times its weight. */
  score: number;
  features: Record<string, number>;
  /** The tokens that the model read and wrote. */
  sourceWords: string[];
  targetWords: string[];
  /** Source and target positions. */
  links: [number, number][];
  /** In target order. */
  phrases: TranslatedPhrase[];
  /** The expected quality from 0 to 100: an estimate of its chrF against a translator's version. */
  confidence: number;
  /** For each of `targetWords`, the probability that a translator would keep it. */
  wordConfidences: number[];
  /** Positions of source words that nearly always have a counterpart, such as a negation, and here have none. */
  omitted: number[];
  /** Positions of source words that the model lacks, and has translated by their parts or by another form of them. */
  guessed: number[];
  /** The words that neither the target text nor the source has, in target order. */
  built: BuiltWord[];
  /** The nearest approved translation, if any is near enough. */
  match?: MemoryMatch;
}

export interface BuiltWord {
  word: string;
  /** A "compound" joins some of `targetWords`. A "respelt" name is one of them, written as the target language would. */
  kind: "compound" | "respelt";
  /** The first position, and one past the last. */
  targetSpan: [number, number];
}

/** An approved pair, from training or a correction, whose source is like the text to translate. */
export interface MemoryMatch {
  /**
   * "exact": the translation is `target`. "adapted": it is `target` with other placeholders, numbers, accelerator,
   * final punctuation or case, or as a plural form that it was not approved for. "fuzzy": the decoder drew on it.
   */
  kind: "exact" | "adapted" | "fuzzy";
  /** 100 for an exact match alone. */
  percent: number;
  source: string;
  target: string;
  origin: "training" | "correction";
  /** `source` is the "same" and "removed" pieces, and the text to translate the "same" and "added" ones. */
  differences: { kind: "same" | "removed" | "added"; text: string }[];
}

/**
 * Where a phrase's translation comes from. "correction" is a corrected sentence, or a pair of phrases that only
 * a correction holds. A copied word counts as the table's.
 */
export type PhraseOrigin = "table" | "correction" | "glossary" | "forced";

/** A translation imposed on some words of one sentence. */
export interface ForcedPhrase {
  /** Positions in `sourceWords`: the first, and one past the last. */
  sourceSpan: readonly [number, number];
  /** Tokens with spaces between them, as in a translated phrase. */
  target: string;
}

export interface TranslatedPhrase {
  /** The phrase as looked up: an unknown word may stand split, or as a known form of its stem. */
  source: string;
  target: string;
  /** The first position, and one past the last. */
  sourceSpan: [number, number];
  targetSpan: [number, number];
  /** Whether it is a word that the model does not know, copied through or respelt as a name. */
  unknown: boolean;
  origin: PhraseOrigin;
  /** What this phrase adds to the translation's features. */
  features: Record<string, number>;
  /** Where it was translated in units below the word: the phrase pairs of those. A `+` joins a unit to its neighbour. */
  units?: { source: string; target: string }[];
}
