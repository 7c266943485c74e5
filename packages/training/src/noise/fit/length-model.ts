/** How long a translation is, in letters, as Gale and Church (1993) model it, with the corpus's own ratio and spread. */
import type { Lengths, ParallelCorpus } from "@phrasemill/corpus";
import { quantile } from "../sample.js";

/** A normal distribution's standard deviation is so many median absolute deviations. */
const DEVIATIONS_PER_MEDIAN = 1.48;
/** Made-up corpora may have no spread at all. */
const LEAST_SPREAD = 0.1;
/** Lengths are at odds if they are off by more than so many standard deviations, and by this factor too. */
const WIDEST_DEVIATION = 4;
const WIDEST_RATIO = 1.5;

export class LengthModel {
  private readonly ratio: number;
  private readonly spread: number = 1;

  constructor(sample: readonly Lengths[]) {
    const median = (measure: (lengths: Lengths) => number): number => quantile(sample.map(measure), 0.5);
    this.ratio = median(([source, target]) => target / source);
    this.spread = Math.max(
      LEAST_SPREAD,
      DEVIATIONS_PER_MEDIAN * median((own) => Math.abs(this.deviation(own))),
    );
  }

  /** By how many standard deviations the target is longer than expected. */
  deviation([source, target]: Lengths): number {
    return (target / this.ratio - source) / Math.sqrt(source + target / this.ratio) / this.spread;
  }

  logRatio([source, target]: Lengths): number {
    return Math.log(target / this.ratio / source);
  }

  areAtOdds(lengths: Lengths): boolean {
    return (
      Math.abs(this.deviation(lengths)) > WIDEST_DEVIATION &&
      Math.abs(this.logRatio(lengths)) > Math.log(WIDEST_RATIO)
    );
  }
}

/** Counts the letters of a source and a target, which are given in the corpus's word ids. */
export function letterLengths(corpus: ParallelCorpus, source: Int32Array, target: Int32Array): Lengths {
  const letters = (sentence: Int32Array, spellings: readonly string[]): number =>
    sentence.reduce((sum, word) => sum + spellings[word].length, 0);
  return [letters(source, corpus.sourceVocabulary.words), letters(target, corpus.targetVocabulary.words)];
}
