/** Warns of the three ways in which two sound files make a useless corpus: shifted, swapped, or the same. */
import type { RawPair } from "../corpus-input.js";
import type { LanguagePair } from "../formats/language-pair.js";
import { languageScore } from "./language-signs.js";

/** Lengths are compared over this many pairs at a time, and over no fewer than the second number. */
const WINDOW = 100;
const SMALLEST_WINDOW = 16;
const LARGEST_SHIFT = 10;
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

  /** A sentence and its translation are alike in length: a neighbour that is more alike betrays a shift. */
  private checkWindow(): void {
    const pairs = this.window;
    this.window = [];
    if (pairs.length < SMALLEST_WINDOW) return;
    const sources = pairs.map(({ source }) => Math.sqrt(source.length));
    const targets = pairs.map(({ target }) => Math.sqrt(target.length));
    const inPlace = correlation(sources, targets);
    if (inPlace > 0.45) return;
    for (
      let distance = 1;
      distance <= LARGEST_SHIFT && pairs.length - distance >= SMALLEST_WINDOW - 1;
      distance++
    ) {
      const later = correlation(sources.slice(0, -distance), targets.slice(distance));
      const earlier = correlation(sources.slice(distance), targets.slice(0, -distance));
      const best = Math.max(later, earlier);
      // Fisher's transformation: at least 4.5 standard errors from chance.
      if (
        best < inPlace + 0.35 ||
        Math.atanh(Math.min(best, 0.999)) * Math.sqrt(pairs.length - distance - 3) < 4.5
      )
        continue;
      const place = pairs[0].line === undefined ? "" : ` by lines ${pairs[0].line} to ${pairs.at(-1)?.line}`;
      const shift = `${distance} ${distance === 1 ? "line" : "lines"} ${later > earlier ? "below" : "above"}`;
      this.warn(
        `${this.file}: the two sides look shifted${place}: translations seem to stand ${shift} their sources`,
      );
      this.isShifted = true;
      return;
    }
  }
}

/** 1 if the language shows clearly more in `text` than in `other`, -1 if clearly less. */
function lead(language: string | undefined, text: string, other: string): number {
  if (language === undefined) return 0;
  const [score, otherScore] = [languageScore(text, language), languageScore(other, language)];
  return Number(score > 3 * otherScore + 4) - Number(otherScore > 3 * score + 4);
}

/** Pearson's, or 0 where a side does not vary. */
function correlation(first: readonly number[], second: readonly number[]): number {
  const mean = (values: readonly number[]): number =>
    values.reduce((sum, value) => sum + value, 0) / values.length;
  const [firstMean, secondMean] = [mean(first), mean(second)];
  let product = 0;
  let firstSquares = 0;
  let secondSquares = 0;
  for (let index = 0; index < first.length; index++) {
    product += (first[index] - firstMean) * (second[index] - secondMean);
    firstSquares += (first[index] - firstMean) ** 2;
    secondSquares += (second[index] - secondMean) ** 2;
  }
  return Math.min(firstSquares, secondSquares) < 1e-9 ? 0 : product / Math.sqrt(firstSquares * secondSquares);
}
