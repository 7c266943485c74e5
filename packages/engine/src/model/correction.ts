/** A pair holds a text and its translation. */
export interface TextPair {
  source: string;
  target: string;
}

/** A pair from a resource file or a catalogue knows the entry that it is for. */
export interface EntryPair extends TextPair {
  /** The entry has this key or `msgctxt`. */
  context?: string;
  /** A plural form has a number that it is for. */
  count?: number;
}

/** A correction is a pair that a model has learnt since its training. */
export interface Correction extends EntryPair {
  /** Later corrections have higher ids, and no id is given twice. */
  id: number;
  /** The time of learning is written in ISO 8601. */
  time: string;
}

/** An aligned sentence is one sentence of a correction, as the model reads it. */
export interface AlignedSentence extends TextPair {
  sourceWords: string[];
  targetWords: string[];
  /** The links are as `formatLinks` writes them. There are none where the model has no aligner. */
  links: string;
}

export interface AlignedCorrection extends Correction {
  sentences: AlignedSentence[];
}
