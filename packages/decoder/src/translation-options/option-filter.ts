import { linkSource } from "@phrasemill/alignment/portable";
import type { PhrasePair } from "@phrasemill/phrase-table/portable";

/** Decides which phrase pairs are options for the spans of one sentence. */
export interface OptionFilter {
  /** Whether the word is copied if none of its pairs is accepted. Any other word then keeps them all. */
  isMark(position: number): boolean;
  /** All that `accepts` depends on besides the span's words; or nothing, if the span may have no options. */
  keyOf(start: number, end: number): string | undefined;
  accepts(start: number, end: number, pair: PhrasePair): boolean;
}

/** A source word that no phrase pair may lose. */
export interface KeptWord {
  position: number;
  /** Judges a pair's target words. Without it, any link of the word will do. */
  isKeptBy?(target: Int32Array): boolean;
}

/** Accepts the pairs that keep some source words, among those that another filter accepts. */
export class KeptWordsFilter implements OptionFilter {
  constructor(
    private readonly kept: readonly KeptWord[],
    private readonly other: OptionFilter | undefined,
  ) {}

  /** A copy is costly, so any longer phrase that keeps the word goes first. It is also the fault that a reviewer sees. */
  isMark(position: number): boolean {
    const mustBeKept = this.within(position, position + 1).some(({ isKeptBy }) => isKeptBy !== undefined);
    return mustBeKept || this.other?.isMark(position) === true;
  }

  keyOf(start: number, end: number): string | undefined {
    let key = this.other === undefined ? "" : this.other.keyOf(start, end);
    if (key === undefined) return undefined;
    for (const { position, isKeptBy } of this.within(start, end))
      key += `\n${isKeptBy === undefined ? "linked" : "kept"} ${position - start}`;
    return key;
  }

  accepts(start: number, end: number, pair: PhrasePair): boolean {
    return (
      this.within(start, end).every(({ position, isKeptBy }) =>
        isKeptBy === undefined
          ? pair.links.view().some((link) => linkSource(link) === position - start)
          : isKeptBy(pair.target.view()),
      ) && this.other?.accepts(start, end, pair) !== false
    );
  }

  private within(start: number, end: number): KeptWord[] {
    return this.kept.filter(({ position }) => start <= position && position < end);
  }
}
