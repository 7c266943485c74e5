/**
 * A quantised back-off model as a trie of sorted arrays, like KenLM's (Heafield 2011) but read forwards.
 *
 * Node 0 is the empty context, node 1 + w the word w, and the longer n-grams follow order by order. A node's
 * children are neighbours, sorted by word. Its cell is its last word << SCORE_BITS | the code of its probability.
 * A state is a node that has children or a back-off weight.
 */
import { LOG_ZERO } from "../trie/levels.js";

export interface TrieArrays {
  /** By node below the highest order, and one more: its children run from here up to those of the next node. */
  firstChildren: Int32Array;
  /** By node below the highest order. */
  backoffCodes: Uint8Array;
  /**
   * By node: 1 + the state of its longest shorter context, negated if the node is a state itself. Queries fill this in
   * as they go, so a new model has only zeros here, which take no room in a file.
   */
  shorterStates: Int32Array;
}

export interface TrieTables extends TrieArrays {
  order: number;
  cells: Int32Array;
}

export function isQuantized<Tables extends Partial<TrieArrays>>(
  tables: Tables,
): tables is Tables & TrieArrays {
  return tables.firstChildren !== undefined;
}

export const SCORE_BITS = 8;
export const SCORE_MASK: number = (1 << SCORE_BITS) - 1;
/** The words that fit in a cell. */
export const MOST_WORDS: number = 2 ** (31 - SCORE_BITS);
/** The cell of a word id that the model lacks. No n-gram has it, since code 0 is a probability above 1. */
export const NO_UNIGRAM = 0;

const STEPS_PER_DECADE = 16;
/** Codes below this one are positive logarithms, which only the weights of Katz back-off can be. */
export const CODE_OF_ONE = 48;

/** log10, in even steps. The last code is for a probability of zero. */
export const LOG_OF_CODE: Float32Array = Float32Array.from({ length: SCORE_MASK + 1 }, (_, code) =>
  code === SCORE_MASK ? LOG_ZERO : (CODE_OF_ONE - code) / STEPS_PER_DECADE,
);

export function codeOfLog(log: number): number {
  if (log <= LOG_ZERO) return SCORE_MASK;
  return Math.max(1, Math.min(SCORE_MASK - 1, CODE_OF_ONE - Math.round(log * STEPS_PER_DECADE)));
}
