/** A dev pair is a sentence of the dev set and its translation, in tokens. */
export interface DevPair {
  source: string[];
  target: string[];
  /** `target` has its new compounds apart, and this field keeps the translation as it was written. */
  joinedTarget?: string[];
  /** The training text has the pair's source too, so the pair says nothing of how new text fares. */
  isSeen?: boolean;
}
