import * as layout from "./trie-layout.js";

// V8 folds a module's own constants into hot code, but loads imported ones each time.
const { CODE_OF_ONE, LOG_OF_CODE, NO_UNIGRAM, SCORE_BITS, SCORE_MASK } = layout;
const ROOT = 0;

/** The queries of LanguageModel on the arrays of trie-layout.ts. Every word given to it has a unigram. */
export class QuantizedTrie {
  nextState: number = ROOT;
  private readonly cells: Int32Array;
  private readonly firstChildren: Int32Array;
  private readonly backoffCodes: Uint8Array;
  private readonly shorterStates: Int32Array;

  constructor(tables: layout.TrieTables) {
    this.cells = tables.cells;
    this.firstChildren = tables.firstChildren;
    this.backoffCodes = tables.backoffCodes;
    this.shorterStates = tables.shorterStates;
  }

  lists(word: number): boolean {
    return this.cells[1 + word] !== NO_UNIGRAM;
  }

  score(state: number, word: number): number {
    let backoff = 0;
    for (let context = state; ; context = ~this.shorterStates[context]) {
      const node = this.child(context, word);
      if (node !== ROOT) {
        this.nextState = this.stateAt(node, context, word);
        return backoff + LOG_OF_CODE[this.cells[node] & SCORE_MASK];
      }
      backoff += LOG_OF_CODE[this.backoffCodes[context]];
    }
  }

  hasNgram(words: readonly number[]): boolean {
    let node = ROOT;
    return words.every((word) => {
      node = this.child(node, word);
      return node !== ROOT;
    });
  }

  /** The node that extends `context` by `word`, or ROOT. */
  private child(context: number, word: number): number {
    if (context === ROOT) return 1 + word;
    const { cells, firstChildren } = this;
    const highestCell = (word << SCORE_BITS) | SCORE_MASK;
    let node = firstChildren[context];
    let count = firstChildren[context + 1] - node;
    if (count === 0) return ROOT;
    for (let half = count >> 1; half > 0; half = count >> 1) {
      if (cells[node + half] <= highestCell) node += half;
      count -= half;
    }
    return cells[node] >> SCORE_BITS === word ? node : ROOT;
  }

  /** The state after `node`, which extends `context` by `word`. */
  private stateAt(node: number, context: number, word: number): number {
    const link = this.shorterStates[node] || this.link(node, context, word);
    return link < 0 ? node : link - 1;
  }

  private isState(node: number): boolean {
    const { firstChildren, backoffCodes } = this;
    if (node >= backoffCodes.length) return false;
    return firstChildren[node] !== firstChildren[node + 1] || backoffCodes[node] !== CODE_OF_ONE;
  }

  /** Threads that race here store the same number, and only after those that it leads to. */
  private link(node: number, context: number, word: number): number {
    let state = ROOT;
    for (let shorter = context; shorter !== ROOT; ) {
      shorter = ~this.shorterStates[shorter];
      const suffix = this.child(shorter, word);
      if (suffix === ROOT) continue;
      state = this.stateAt(suffix, shorter, word);
      break;
    }
    return Atomics.store(this.shorterStates, node, this.isState(node) ? ~state : 1 + state);
  }
}
