/** A sentence of the dev set and its translation, in tokens. */
export interface DevPair {
  source: string[];
  target: string[];
  /** The translation as it was written, where `target` has its new compounds apart. */
  joinedTarget?: string[];
  /** The training text has its source too, so it says nothing of how new text fares. */
  isSeen?: boolean;
}
