import { IntList } from "@phrasemill/runtime/portable";

/** Where each score of a trained table stands. The order is Moses'. */
export const SOURCE_GIVEN_TARGET = 0;
export const LEXICAL_SOURCE_GIVEN_TARGET = 1;
export const TARGET_GIVEN_SOURCE = 2;
export const LEXICAL_TARGET_GIVEN_SOURCE = 3;

export const SCORE_NAMES: readonly string[] = [
  "source-given-target",
  "lexical-source-given-target",
  "target-given-source",
  "lexical-target-given-source",
];

export interface ReorderingLayout {
  /** Whether a neighbour may be a block of several phrases (Galley and Manning 2008). */
  hierarchical: boolean;
  /** 3: monotone, swap, discontinuous. 4 tells a jump to the left from one to the right. */
  orientations: 3 | 4;
  /** A trained table stores counts; an imported one has only probabilities. */
  storedAs: "counts" | "probabilities";
}

/** How the scores of a trained table follow from what is stored. */
export interface TrainedScoring {
  /** What smoothing takes from each count. */
  discount: number;
  /** Logarithms are rounded to so many steps, a power of two. */
  stepsPerNat: number;
}

/** What every pair of one table holds. */
export interface TableLayout {
  /** A table of units below the word has the number of its view, and a background's table has 0. */
  view?: number;
  scoreNames: string[];
  longestSource: number;
  reordering?: ReorderingLayout;
  /** Without it, each pair stores its scores as they are. */
  scoring?: TrainedScoring;
  /** A ranked table is not stored, but joined from these two. */
  ranks?: { project: TableLayout; background: TableLayout };
}

export interface PhraseRow {
  source: string;
  pairs: Uint8Array;
}

/** Gives the packed translations of a source phrase, whose words are joined by spaces. */
export interface PhraseSource {
  readonly layout: TableLayout;
  /** The phrase's row; or null if only longer phrases start with it; or undefined if none does. */
  row(source: string): Uint8Array | null | undefined;
}

export interface PhraseTable extends PhraseSource {
  /** Lists the rows in the order of their UTF-8, from the first that is not before `start`. */
  rows(start?: string): Iterable<PhraseRow>;
  count(): number;
}

export function reorderingSize(layout: TableLayout): number {
  return 2 * (layout.reordering?.orientations ?? 0);
}

/** One translation of a source phrase. Readers and writers fill the same object again and again. */
export class PhrasePair {
  /** How often the pair, its source phrase and its target phrase were extracted; 0 where unknown. */
  count = 0;
  sourceCount = 0;
  targetCount = 0;
  /** Natural logarithms. */
  readonly scores: Float64Array;
  /**
   * By orientation to the previous phrase, then to the next. Readers give natural logarithms of
   * probabilities; writers take what the layout's `storedAs` says, probabilities as logarithms.
   */
  readonly reordering: Float64Array;
  readonly target: IntList = new IntList();
  /** Packed links, counted from the phrases' first words. */
  readonly links: IntList = new IntList();

  constructor(layout: TableLayout) {
    this.scores = new Float64Array(layout.scoreNames.length);
    this.reordering = new Float64Array(reorderingSize(layout));
  }
}
