import type { CountTable } from "./count-table.js";

/** The HMM's probability that an average word has no link. */
export const NULL_PROBABILITY = 0.12;

/** What training has learnt about one side's words. Key 0 stands for any unseen form. */
export interface SideModel {
  /** By level and key: how often the form occurs in the corpus. */
  frequencies: Float32Array[];
  /** By level and key: the sum of the form's link counts. */
  totals: Float32Array[];
  tokenCount: number;
  /** By whole word: its occurrences in the pairs aligned so far, and how many of them have a link. */
  occurrences: Float32Array;
  linked: Float32Array;
  /** The share of all words that have a link. */
  linkRate: number;
  /** By whole word: the context of the jumps that leave it. */
  contexts: Uint8Array;
  /** By whole word: the neighbour that it attaches to when unlinked (see function-words.ts). */
  attachments: Uint8Array;
  /** The weights of jumps along this side. */
  jumps: Float64Array;
}

/** Plain data in shared memory. The two directions share one table of link counts for each level. */
export interface JointModel {
  tables: CountTable[];
  /** Source, then target. */
  sides: SideModel[];
}
