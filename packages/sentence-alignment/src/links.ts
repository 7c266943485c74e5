/** The sentences of one document and of its translation, by their numbers among those of all documents. */
export interface Box {
  sourceStart: number;
  sourceEnd: number;
  targetStart: number;
  targetEnd: number;
}

/** Sentences that translate each other, which Gale and Church call a bead. One side may have none. */
export interface Link extends Box {
  probability: number;
  /** As `Model` defines it. */
  score: number;
}

export function hasBothSides(link: Box): boolean {
  return link.sourceEnd > link.sourceStart && link.targetEnd > link.targetStart;
}

/** The numbers of source and target sentences that a link may have, with their shares before any text is seen. */
export const SHAPES: readonly (readonly [number, number, number])[] = [
  [1, 0, 0.015],
  [0, 1, 0.015],
  [1, 1, 0.8],
  [1, 2, 0.06],
  [2, 1, 0.06],
  [1, 3, 0.01],
  [3, 1, 0.01],
  [2, 2, 0.012],
  [2, 3, 0.003],
  [3, 2, 0.003],
  [1, 4, 0.002],
  [4, 1, 0.002],
  [3, 3, 0.001],
  [1, 5, 0.0005],
  [5, 1, 0.0005],
];
export const SOURCE_ONLY = 0;
export const TARGET_ONLY = 1;
export const ONE_TO_ONE = 2;
export const ONE_TO_TWO = 3;
export const TWO_TO_ONE = 4;
export const SOURCE_COUNTS: Int32Array = Int32Array.from(SHAPES, ([count]) => count);
export const TARGET_COUNTS: Int32Array = Int32Array.from(SHAPES, ([, count]) => count);
export const MOST_SENTENCES = 5;
