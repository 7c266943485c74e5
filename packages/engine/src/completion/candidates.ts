import { SENTENCE_END } from "@phrasemill/corpus/portable";
import type { TargetWord, TargetWords } from "./target-words.js";

/** Every piece's candidates start with the end of its translation. */
export const END = 0;
/** A typed word that is no candidate has this number. */
export const STRANGE = -1;

/** Numbers the words that a piece's translation may well have, so that the evidence for them lies in arrays. */
export class Candidates {
  readonly all: TargetWord[];
  /** A word that is only evidence, such as one that units have made up, is never offered. */
  readonly isOffered: boolean[] = [true];
  private readonly numbers = new Map<string, number>();

  constructor(private readonly target: TargetWords) {
    this.all = [target.describe("", SENTENCE_END)];
  }

  add(word: string, isOffered: boolean): number {
    let number = this.numbers.get(word);
    if (number === undefined) {
      number = this.all.push(this.target.describe(word)) - 1;
      this.numbers.set(word, number);
    }
    this.isOffered[number] ||= isOffered;
    return number;
  }

  numberOf(word: string): number {
    return this.numbers.get(word) ?? STRANGE;
  }
}
