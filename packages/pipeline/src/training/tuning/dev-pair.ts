/** A sentence of the dev set and its translation, in tokens. */
export interface DevPair {
  source: string[];
  target: string[];
}
