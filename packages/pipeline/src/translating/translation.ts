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
  /** Whether it is a word that the model does not know, copied through. */
  unknown: boolean;
  origin: PhraseOrigin;
  /** What this phrase adds to the translation's features. */
  features: Record<string, number>;
}
