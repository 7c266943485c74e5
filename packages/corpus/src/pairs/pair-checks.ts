/** Warns of the three ways in which two sound files make a useless corpus: shifted, swapped, or the same. */
import type { RawPair } from "../corpus-input.js";
import type { LanguagePair } from "../formats/language-pair.js";
import { languageScore } from "./language-signs.js";
import { describeShift, findShift } from "./shifts.js";

/** Lengths are compared over this many pairs at a time. */
const WINDOW = 100;
const SAMPLE_CHARACTERS = 20_000;

/** Watches the pairs of one file. */
export class PairChecks {
  private window: RawPair[] = [];
  private isShifted = false;
  private count = 0;
  private identical = 0;
  private sourceSample = "";
  private targetSample = "";

  constructor(
    private readonly file: string,
    private readonly warn: (message: string) => void,
    private readonly warnOfShift: (message: string) => void = warn,
  ) {}

  add(pairs: readonly RawPair[]): void {
    for (const pair of pairs) {
      if (pair.skipped !== undefined || (pair.source === "" && pair.target === "")) continue;
      this.count++;
      if (pair.source === pair.target) this.identical++;
      if (this.sourceSample.length + this.targetSample.length < 2 * SAMPLE_CHARACTERS) {
        this.sourceSample += ` ${pair.source.slice(0, 500)}`;
        this.targetSample += ` ${pair.target.slice(0, 500)}`;
      }
      if (!this.isShifted && this.window.push(pair) === WINDOW) this.checkWindow();
    }
  }

  finish({ source, target }: LanguagePair): void {
    this.checkWindow();
    if (this.identical > this.count / 2) {
      this.warn(`${this.file}: the two sides are identical in ${this.identical} of ${this.count} pairs`);
    } else if (this.looksLike(source, this.targetSample, this.sourceSample, target)) {
      const signs = [
        target && `the source looks like ${target}`,
        source && `the target looks like ${source}`,
      ];
      this.warn(`${this.file}: the two sides may be swapped: ${signs.filter(Boolean).join(" and ")}`);
    }
  }

  /** Whether each named language shows far more in the first text, for `source`, or the second, for `target`. */
  private looksLike(
    source: string | undefined,
    first: string,
    second: string,
    target: string | undefined,
  ): boolean {
    const leads = [lead(source, first, second), lead(target, second, first)];
    return leads.includes(1) && !leads.includes(-1);
  }

  private checkWindow(): void {
    const pairs = this.window;
    this.window = [];
    const shift = findShift(pairs.map(({ source, target }) => [source.length, target.length]));
    if (shift === undefined) return;
    const place = pairs[0].line === undefined ? "" : ` by lines ${pairs[0].line} to ${pairs.at(-1)?.line}`;
    this.warnOfShift(`${this.file}: the two sides look shifted${place}: ${describeShift(shift)}`);
    this.isShifted = true;
  }
}

/** 1 if the language shows clearly more in `text` than in `other`, -1 if clearly less. */
function lead(language: string | undefined, text: string, other: string): number {
  if (language === undefined) return 0;
  const [score, otherScore] = [languageScore(text, language), languageScore(other, language)];
  return Number(score > 3 * otherScore + 4) - Number(otherScore > 3 * score + 4);
}
