import { isCovered } from "../coverage.js";
import type { FinishedSearch } from "../observer.js";
import {
  END,
  GAP,
  type Hypotheses,
  MASK,
  NEXT_ARC,
  NEXT_IN_GROUP,
  NO_HYPOTHESIS,
  OPTION,
  PREVIOUS,
  START,
} from "../search/hypotheses.js";
import type { OpenSpan } from "../search/search.js";
import { NO_LIST } from "../translation-options/translation-options.js";
import type { Fate, TracedPhrase } from "./search-trace.js";

/** What `StackObserver` is told. */
export interface ClosedStack {
  end: number;
  members: Int32Array;
  heads: Int32Array;
  threshold: number;
}

export const EMPTY_HYPOTHESIS = 0;

/** Reads a finished search: its options, its hypotheses, and what became of each. */
export class SearchGraph {
  readonly hypotheses: Hypotheses;
  /** By the number of words covered. */
  readonly stacks: ClosedStack[];
  /** By id: the hypothesis that stands for it after recombination, and whether that one outlived pruning. */
  private readonly holders: Int32Array;
  private readonly isKept: Uint8Array;

  constructor(
    readonly finished: FinishedSearch,
    closed: readonly ClosedStack[],
  ) {
    this.hypotheses = finished.search.hypotheses;
    const empty = Int32Array.of(EMPTY_HYPOTHESIS);
    this.stacks = [
      { end: this.hypotheses.stride, members: empty, heads: empty, threshold: Infinity },
      ...closed,
    ];
    this.holders = new Int32Array(this.idOf(this.hypotheses.top));
    this.isKept = new Uint8Array(this.holders.length);
    for (const [covered, { members, heads }] of this.stacks.entries()) {
      for (const member of members)
        for (const arc of this.chain(member, NEXT_ARC)) this.holders[this.idOf(arc)] = member;
      // No threshold prunes the last stack: all of it goes into the n-best list.
      const kept =
        covered === closed.length && !finished.stackSize
          ? members
          : [...heads].flatMap((head) => this.group(head));
      for (const hypothesis of kept) this.isKept[this.idOf(hypothesis)] = 1;
    }
  }

  /**
   * Of two tied hypotheses, a stack keeps the first, while the winner may be read back through the other. Either
   * can stand for both, so those on the winner's `path` take over.
   */
  settleTies(path: readonly number[]): void {
    for (const step of path) {
      const holder = this.holderOf(step);
      if (this.hypotheses.score(step) !== this.hypotheses.score(holder)) continue;
      for (const arc of this.chain(holder, NEXT_ARC)) this.holders[this.idOf(arc)] = step;
      this.isKept[this.idOf(step)] = this.isKept[this.idOf(holder)];
    }
  }

  idOf(hypothesis: number): number {
    return hypothesis / this.hypotheses.stride;
  }

  /** All that were scored for a stack. */
  scoredIn(covered: number): number[] {
    const first = this.stacks[covered - 1]?.end ?? 0;
    const length = this.idOf(this.stacks[covered].end - first);
    return Array.from({ length }, (_, index) => first + index * this.hypotheses.stride);
  }

  bestTotal(covered: number): number {
    const { members } = this.stacks[covered];
    return members.reduce((best, member) => Math.max(best, this.hypotheses.totalScore(member)), -Infinity);
  }

  group(head: number): number[] {
    return this.chain(head, NEXT_IN_GROUP);
  }

  holderOf(hypothesis: number): number {
    return this.holders[this.idOf(hypothesis)];
  }

  /** The one that it extends. Those of forced decoding are made after the search, and have no holder. */
  previousOf(hypothesis: number): number {
    const previous = this.hypotheses.cells[hypothesis + PREVIOUS];
    return this.holderOf(previous) ?? previous;
  }

  fateOf(hypothesis: number): Fate {
    if (this.holderOf(hypothesis) !== hypothesis) return "recombined";
    return this.isKept[this.idOf(hypothesis)] ? "kept" : "pruned";
  }

  /** The hypotheses that lead to this one and itself, without the empty one. */
  pathTo(hypothesis: number): number[] {
    const path: number[] = [];
    for (let step = hypothesis; step !== EMPTY_HYPOTHESIS; step = this.previousOf(step)) path.push(step);
    return path.reverse();
  }

  coverageOf(hypothesis: number): boolean[] {
    const { cells } = this.hypotheses;
    const [gap, mask] = [cells[hypothesis + GAP], cells[hypothesis + MASK]];
    return this.finished.words.map((_, position) => isCovered(gap, mask, position, position + 1));
  }

  phraseOf(hypothesis: number): TracedPhrase {
    if (hypothesis === EMPTY_HYPOTHESIS) return { start: 0, end: 0, target: "" };
    const { cells } = this.hypotheses;
    const [start, end] = [cells[hypothesis + START], cells[hypothesis + END]];
    const span = { start, end, list: this.finished.lists[this.slotOf(start, end)] };
    return { start, end, target: this.read(span, cells[hypothesis + OPTION]).words.join(" ") };
  }

  /** Every span with options, from left to right. */
  spans(): OpenSpan[] {
    const longest = this.finished.model.table.layout.longestSource;
    return Array.from(this.finished.lists, (list, slot) => {
      const start = Math.floor(slot / longest);
      return { start, end: start + (slot % longest) + 1, list };
    }).filter(({ list }) => list !== NO_LIST);
  }

  optionsOf({ list }: OpenSpan): number[] {
    const { ints } = this.finished.options.store;
    return Array.from(ints.subarray(list + 1, list + 1 + ints[list]));
  }

  read({ start, end, list }: OpenSpan, option: number): { words: string[]; isCopy: boolean } {
    const { options, constrained, ids, words } = this.finished;
    const { pair, isCopy } = options.read(list, option, ids.subarray(start, end));
    return {
      words: isCopy ? [words[start]] : constrained.spell(this.slotOf(start, end), [...pair.target.view()]),
      isCopy,
    };
  }

  private slotOf(start: number, end: number): number {
    return start * this.finished.model.table.layout.longestSource + end - start - 1;
  }

  private chain(first: number, field: number): number[] {
    const chain: number[] = [];
    for (let next = first; next !== NO_HYPOTHESIS; next = this.hypotheses.cells[next + field])
      chain.push(next);
    return chain;
  }
}

export function outputOf(phrases: readonly TracedPhrase[]): string {
  return phrases.flatMap(({ target }) => target || []).join(" ");
}
