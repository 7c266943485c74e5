/** Lexicalised reordering: how a phrase stands in the source to its neighbours in the target. */

import { packLink } from "@phrasemill/alignment";
import { firstReached, type LinkedCorpus, lastReached, UNLINKED } from "./linked-text.js";
import type { ReorderingLayout } from "./phrase-pair.js";

export const MONOTONE = 0;
export const SWAP = 1;
/** With three orientations, this one stands for jumps in either direction. */
export const JUMP_LEFT = 2;
export const JUMP_RIGHT = 3;

export function orientationNames({ orientations }: ReorderingLayout): string[] {
  const names = ["monotone", "swap", ...(orientations === 3 ? ["jump"] : ["jump-left", "jump-right"])];
  return ["previous", "next"].flatMap((neighbour) => names.map((name) => `${neighbour}-${name}`));
}

/** Reads orientations off the links of one sentence pair. Positions count from the sentences' starts. */
export class OrientationCounter {
  private sourceOffset = 0;
  private targetOffset = 0;
  private sourceLength = 0;
  private targetLength = 0;
  private sentence = 0;

  constructor(
    private readonly corpus: LinkedCorpus,
    private readonly layout: ReorderingLayout,
  ) {}

  turnTo(sentence: number): void {
    const { source, target } = this.corpus;
    this.sentence = sentence;
    this.sourceOffset = source.offsets[sentence];
    this.targetOffset = target.offsets[sentence];
    this.sourceLength = source.offsets[sentence + 1] - this.sourceOffset;
    this.targetLength = target.offsets[sentence + 1] - this.targetOffset;
  }

  /** Counts one extraction, whose spans are given by their corpus positions and lengths. */
  count(
    sourceAt: number,
    sourceWords: number,
    targetAt: number,
    targetWords: number,
    counts: Float64Array,
  ): void {
    const before = sourceAt - this.sourceOffset - 1;
    const after = before + sourceWords + 1;
    const previous = targetAt - this.targetOffset - 1;
    const next = previous + targetWords + 1;
    const { orientations } = this.layout;
    if (this.layout.hierarchical) {
      counts[Math.min(this.fromPreviousBlock(before, after, previous), orientations - 1)]++;
      counts[orientations + Math.min(this.toNextBlock(before, after, next), orientations - 1)]++;
    } else {
      counts[this.byCorners(before, after, previous)]++;
      counts[orientations + this.byCorners(after, before, next)]++;
    }
  }

  /** Koehn et al. 2005: a link at one corner of the pair, and none at the other. */
  private byCorners(monotoneCorner: number, swapCorner: number, target: number): number {
    const monotone = this.isLinked(monotoneCorner, target);
    if (monotone === this.isLinked(swapCorner, target)) return JUMP_LEFT;
    return monotone ? MONOTONE : SWAP;
  }

  /** The two sentences' starts count as linked, and so do their ends. */
  private isLinked(source: number, target: number): boolean {
    if (source < 0 || target < 0) return source === target;
    if (source === this.sourceLength || target === this.targetLength) {
      return source === this.sourceLength && target === this.targetLength;
    }
    const reach = this.corpus.target.reach[this.targetOffset + target];
    if (reach === UNLINKED || source < firstReached(reach) || source > lastReached(reach)) return false;
    if (source === firstReached(reach) || source === lastReached(reach)) return true;
    const { tokens, offsets } = this.corpus.links;
    for (let at = offsets[this.sentence]; at < offsets[this.sentence + 1]; at++) {
      if (tokens[at] === packLink(source, target)) return true;
    }
    return false;
  }

  /**
   * The hierarchical model in its coverage form (Cherry, Moore and Quirk 2012), which is also how the
   * decoder reads it: two phrases are adjacent when every word between them is translated already.
   */
  private fromPreviousBlock(before: number, after: number, previous: number): number {
    const { reach } = this.corpus.target;
    let neighbour = previous;
    while (neighbour >= 0 && reach[this.targetOffset + neighbour] === UNLINKED) neighbour--;
    const position = neighbour < 0 ? -1 : lastReached(reach[this.targetOffset + neighbour]);
    if (position <= before) return this.isTranslated(position + 1, before, previous) ? MONOTONE : JUMP_RIGHT;
    return this.isTranslated(after, position - 1, previous) ? SWAP : JUMP_LEFT;
  }

  private toNextBlock(before: number, after: number, next: number): number {
    const { reach } = this.corpus.target;
    let neighbour = next;
    while (neighbour < this.targetLength && reach[this.targetOffset + neighbour] === UNLINKED) neighbour++;
    if (neighbour === this.targetLength) return MONOTONE;
    const position = firstReached(reach[this.targetOffset + neighbour]);
    if (position >= after) return this.isTranslated(after, position - 1, neighbour) ? MONOTONE : JUMP_RIGHT;
    return this.isTranslated(position + 1, before, neighbour) ? SWAP : JUMP_LEFT;
  }

  /** Whether each linked source word from `first` to `last` has a link at or before `lastTarget`. */
  private isTranslated(first: number, last: number, lastTarget: number): boolean {
    for (let position = first; position <= last; position++) {
      const reach = this.corpus.source.reach[this.sourceOffset + position];
      if (reach !== UNLINKED && firstReached(reach) > lastTarget) return false;
    }
    return true;
  }
}
