/**
 * BLEU (Papineni et al. 2002) = BP · (p₁ p₂ p₃ p₄)^¼, where pₙ is the clipped n-gram precision and
 * BP = min(1, exp(1 − r/c)) for c words of output and r words of the references closest in length.
 * The smoothing methods are those of Chen and Cherry (2014).
 */
import { NgramMatcher, ngramTotal } from "./ngram-matcher.js";

export const BLEU_ORDER = 4;
/** Hypothesis length, reference length, then matches and total for each order from 1 to 4. */
export const BLEU_STATISTICS = 10;

export const BLEU_SMOOTHING_METHODS = ["exp", "floor", "add-k", "none"] as const;
export type BleuSmoothing = (typeof BLEU_SMOOTHING_METHODS)[number];

/** The references of one sentence, as token ids, ready to be compared with many hypotheses. */
export class BleuReference {
  private readonly matcher: NgramMatcher;
  private readonly lengths: Int32Array;

  constructor(references: readonly ArrayLike<number>[]) {
    this.matcher = new NgramMatcher(references, BLEU_ORDER);
    this.lengths = Int32Array.from(references, (reference) => reference.length).sort();
  }

  /** Overwrites the `BLEU_STATISTICS` numbers of `out` from `offset` on. Allocates nothing. */
  statistics(hypothesis: ArrayLike<number>, out: Float64Array | Int32Array, offset: number): void {
    const { length } = hypothesis;
    out[offset] = length;
    out[offset + 1] = this.closestLength(length);
    this.matcher.count(hypothesis, out, offset + 2, 2);
    for (let order = 1; order <= BLEU_ORDER; order++) out[offset + 2 * order + 1] = ngramTotal(length, order);
  }

  /** Of two that are equally close, the shorter. */
  private closestLength(length: number): number {
    const { lengths } = this;
    let closest = lengths[0];
    for (let index = 1; index < lengths.length; index++) {
      if (Math.abs(lengths[index] - length) < Math.abs(closest - length)) closest = lengths[index];
    }
    return closest;
  }
}

export function brevityPenalty(statistics: ArrayLike<number>): number {
  return statistics[0] < statistics[1] ? Math.exp(1 - statistics[1] / statistics[0]) : 1;
}

/** The smoothed precision of one order, from 0 to 1, or NaN if the hypothesis has no n-gram that long. */
export function ngramPrecision(
  statistics: ArrayLike<number>,
  order: number,
  smoothing: BleuSmoothing,
  smoothingValue: number,
): number {
  const added = smoothing === "add-k" && order > 1 ? smoothingValue : 0;
  const matches = statistics[2 * order] + added;
  const total = statistics[2 * order + 1] + added;
  if (total <= 0) return Number.NaN;
  if (matches > 0) return matches / total;
  if (smoothing === "floor") return smoothingValue / total;
  if (smoothing !== "exp") return 0;
  let credit = 1;
  for (let lower = 1; lower <= order; lower++) if (statistics[2 * lower] <= 0) credit /= 2;
  return credit / total;
}

/** With `effectiveOrder`, orders longer than the hypothesis are left out instead of making the score 0. */
export function smoothedBleu(
  statistics: ArrayLike<number>,
  smoothing: BleuSmoothing,
  smoothingValue: number,
  effectiveOrder: boolean,
): number {
  if (statistics[2] <= 0) return 0;
  let product = 1;
  let orders = 0;
  for (; orders < BLEU_ORDER; orders++) {
    const precision = ngramPrecision(statistics, orders + 1, smoothing, smoothingValue);
    if (Number.isNaN(precision)) break;
    product *= precision;
  }
  if (orders < (effectiveOrder ? 1 : BLEU_ORDER)) return 0;
  return 100 * brevityPenalty(statistics) * product ** (1 / orders);
}

/** Corpus BLEU from 0 to 100, with `exp` smoothing. Counts may be fractions. Allocates nothing. */
export function bleuFromStatistics(statistics: ArrayLike<number>): number {
  return smoothedBleu(statistics, "exp", 0, false);
}
