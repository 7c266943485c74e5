/** Lexicalised reordering: a phrase pair's orientation to the previous and to the next target phrase. */

import { packLink } from "@phrasemill/alignment/portable";
import { type AlignedCorpus, firstLinked, lastLinked, UNALIGNED } from "../extraction/aligned-corpus.js";
import type { ReorderingLayout } from "../storage/phrase-pair.js";

export const MONOTONE = 0;
export const SWAP = 1;
/** With three orientations, this one stands for discontinuous in either direction. */
export const DISCONTINUOUS_LEFT = 2;
export const DISCONTINUOUS_RIGHT = 3;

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
    private readonly corpus: AlignedCorpus,
    private readonly layout: ReorderingLayout,
  ) {}

  setSentence(sentence: number): void {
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
      counts[Math.min(this.hierarchicalToPrevious(before, after, previous), orientations - 1)]++;
      counts[orientations + Math.min(this.hierarchicalToNext(before, after, next), orientations - 1)]++;
    } else {
      counts[this.wordBasedOrientation(before, after, previous)]++;
      counts[orientations + this.wordBasedOrientation(after, before, next)]++;
    }
  }

  /** The word-based model (Koehn et al. 2005): a link at one corner of the pair, and none at the other. */
  private wordBasedOrientation(monotoneCorner: number, swapCorner: number, target: number): number {
    const monotone = this.isLinked(monotoneCorner, target);
    if (monotone === this.isLinked(swapCorner, target)) return DISCONTINUOUS_LEFT;
    return monotone ? MONOTONE : SWAP;
  }

  /** The two sentences' starts count as linked, and so do their ends. */
  private isLinked(source: number, target: number): boolean {
    if (source < 0 || target < 0) return source === target;
    if (source === this.sourceLength || target === this.targetLength) {
      return source === this.sourceLength && target === this.targetLength;
    }
    const linkRange = this.corpus.target.linkRange[this.targetOffset + target];
    if (linkRange === UNALIGNED || source < firstLinked(linkRange) || source > lastLinked(linkRange))
      return false;
    if (source === firstLinked(linkRange) || source === lastLinked(linkRange)) return true;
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
  private hierarchicalToPrevious(before: number, after: number, previous: number): number {
    const { linkRange } = this.corpus.target;
    let neighbour = previous;
    while (neighbour >= 0 && linkRange[this.targetOffset + neighbour] === UNALIGNED) neighbour--;
    const position = neighbour < 0 ? -1 : lastLinked(linkRange[this.targetOffset + neighbour]);
    if (position <= before)
      return this.isCovered(position + 1, before, previous) ? MONOTONE : DISCONTINUOUS_RIGHT;
    return this.isCovered(after, position - 1, previous) ? SWAP : DISCONTINUOUS_LEFT;
  }

  private hierarchicalToNext(before: number, after: number, next: number): number {
    const { linkRange } = this.corpus.target;
    let neighbour = next;
    while (neighbour < this.targetLength && linkRange[this.targetOffset + neighbour] === UNALIGNED)
      neighbour++;
    if (neighbour === this.targetLength) return MONOTONE;
    const position = firstLinked(linkRange[this.targetOffset + neighbour]);
    if (position >= after)
      return this.isCovered(after, position - 1, neighbour) ? MONOTONE : DISCONTINUOUS_RIGHT;
    return this.isCovered(position + 1, before, neighbour) ? SWAP : DISCONTINUOUS_LEFT;
  }

  /** Whether each linked source word from `first` to `last` has a link at or before `lastTarget`. */
  private isCovered(first: number, last: number, lastTarget: number): boolean {
    for (let position = first; position <= last; position++) {
      const linkRange = this.corpus.source.linkRange[this.sourceOffset + position];
      if (linkRange !== UNALIGNED && firstLinked(linkRange) > lastTarget) return false;
    }
    return true;
  }
}
