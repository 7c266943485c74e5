/**
 * A corpus is a mixture of translations and of some kinds of noise, in unknown shares. Decoys are pairs that were spoilt on
 * purpose, and a logistic regression tells each kind of them from the translations. The regressions and the shares are
 * estimated in turn (Saerens et al. 2002), so a clean corpus loses only blatant cases and a noisy one the doubtful too.
 */
import { fitLogistic, Random } from "@phrasemill/statistics";
import { quantile } from "../sample.js";

/** The first feature is the constant 1. */
export type Features = readonly number[];

const MOST_ROUNDS = 10;
/** At first a pair is suspect if it looks more like noise than this share of the decoys do. */
const FIRST_SUSPECTS = 0.15;
const SHARE_STEPS = 30;
const PRIOR_STRENGTH = 0.5;
/** Any corpus may have this share of a kind of noise, although its sample has none. */
const LEAST_SHARE = 0.0005;
/** A pair is noise only if that is so many times likelier than that it is a translation. */
const LEAST_ODDS = 2;
/** However noisy the corpus, the pair's own evidence must be this strong. */
const LEAST_RATIO = 3;
/** A regression on few pairs is too sure of itself, so the ratio rises steeply for a sample below this size. */
const SMALL_SAMPLE = 1500;

export class NoiseMixture {
  /** By kind of noise: the coefficients of ln p(features | noise) − ln p(features | translation). */
  private coefficients: number[][] = [];
  /** By kind of noise: its share of the corpus, divided by that of the translations. */
  private odds: number[];
  private readonly leastRatio: number;

  /** `mostOdds` bounds the odds of each kind. */
  constructor(
    sample: readonly Features[],
    decoys: readonly (readonly Features[])[],
    private readonly mostOdds: readonly number[],
  ) {
    this.leastRatio = LEAST_RATIO + (SMALL_SAMPLE / sample.length) ** 2;
    const random = new Random(1);
    // A pair teaches as a translation with the probability that it is one. Its lot is drawn once, so the rounds settle.
    const lots = sample.map(() => random.next());
    let translations = unlikeAnyDecoys(sample, decoys);
    this.odds = decoys.map(() => 0.05);
    for (let round = 0; round < MOST_ROUNDS; round++) {
      this.coefficients = decoys.map((own) => logRatioCoefficients(own, translations));
      const ratios = sample.map((features) => this.ratios(features));
      for (let step = 0; step < SHARE_STEPS; step++) this.estimateShares(ratios);
      const before = translations.length;
      translations = sample.filter((_, at) => lots[at] * (1 + dot(this.odds, ratios[at])) < 1);
      if (Math.abs(before - translations.length) <= sample.length / 400) break;
    }
  }

  /** Says whether a pair is noise of one of these kinds. */
  isNoise(features: Features, kinds: readonly number[]): boolean {
    const ratios = this.ratios(features).map((ratio, kind) => (kinds.includes(kind) ? ratio : 0));
    return dot(ratios, this.odds) >= LEAST_ODDS && Math.max(...ratios) >= this.leastRatio;
  }

  private ratios(features: Features): number[] {
    return this.coefficients.map((own) => Math.exp(Math.min(50, dot(own, features))));
  }

  /** One step of EM. */
  private estimateShares(ratios: readonly number[][]): void {
    const counts = this.odds.map(() => 0);
    let translations = 1;
    for (const own of ratios) {
      const share = 1 / (1 + dot(this.odds, own));
      translations += share;
      for (let kind = 0; kind < own.length; kind++) counts[kind] += share * this.odds[kind] * own[kind];
    }
    this.odds = counts.map((count, kind) =>
      Math.max(LEAST_SHARE, Math.min(this.mostOdds[kind], count / translations)),
    );
  }
}

/** Taking all pairs for translations would be a fixed point of the rounds, so they start from the suspicious side. */
function unlikeAnyDecoys(sample: readonly Features[], decoys: readonly (readonly Features[])[]): Features[] {
  const tests = decoys.map((own) => {
    const coefficients = logRatioCoefficients(own, sample);
    const limit = quantile(
      own.map((features) => dot(coefficients, features)),
      FIRST_SUSPECTS,
    );
    return (features: Features) => dot(coefficients, features) < limit;
  });
  return sample.filter((features) => tests.every((test) => test(features)));
}

function logRatioCoefficients(decoys: readonly Features[], translations: readonly Features[]): number[] {
  const rows = [...decoys, ...translations];
  const labels = rows.map((_, at) => Number(at < decoys.length));
  const coefficients = fitLogistic(
    rows,
    labels,
    rows[0].map(() => 0),
    PRIOR_STRENGTH,
  );
  // The regression has also learnt how many of each it was shown.
  coefficients[0] -= Math.log((decoys.length + 1) / (translations.length + 1));
  return coefficients;
}

function dot(one: Features, other: Features): number {
  let sum = 0;
  for (let at = 0; at < one.length; at++) sum += one[at] * other[at];
  return sum;
}
