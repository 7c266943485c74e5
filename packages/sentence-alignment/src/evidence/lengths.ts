/**
 * The evidence of length (Gale and Church 1993). A translation's length varies about its source's with a variance that
 * grows with the length, so the square roots of the two differ by an amount of constant spread. That difference has a
 * hyperbolic distribution here, since free translations are far more common than the normal one allows.
 */
import { type Link, MOST_SENTENCES } from "../links.js";
import type { Side } from "../side.js";

/** In square roots of characters. */
const USUAL_SPREAD = 0.45;
const USUAL_DEVIATION = 2.8;
/** What is assumed counts as this many sentences. */
const PRIOR_SENTENCES = 10;
/** exp(−√(1 + x²)) has this area, and this mean of |x|. */
const AREA = 1.2038;
const MEAN_DISTANCE = 1.2224;

/** Both are indexed by `spanAt`. */
interface Spans {
  roots: Float64Array;
  /** The span's share of a link's score: half of how surprising its length is without a translation to go by. */
  surprises: Float64Array;
}

/** The place of the `count` sentences before sentence `end`. */
export function spanAt(end: number, count: number): number {
  return end * MOST_SENTENCES + count - 1;
}

export class LengthModel {
  readonly source: Spans;
  readonly target: Spans;
  private readonly precision: number;

  /** `ratio` is target characters to a source character. */
  constructor(
    private readonly sides: readonly Side[],
    readonly ratio: number,
    spread: number = USUAL_SPREAD,
  ) {
    // The side with the denser script is stretched, so that one spread suits all languages.
    this.source = spansOf(sides[0], Math.max(1, ratio), spread);
    this.target = spansOf(sides[1], Math.max(1, 1 / ratio), spread);
    this.precision = 1 / spread ** 2;
  }

  /** The log of how much likelier the two spans' lengths are for a translation than by chance. */
  score(sourceSpan: number, targetSpan: number): number {
    const { source, target } = this;
    const difference = source.roots[sourceSpan] - target.roots[targetSpan];
    return (
      source.surprises[sourceSpan] +
      target.surprises[targetSpan] -
      Math.sqrt(1 + difference * difference * this.precision)
    );
  }

  learn(links: readonly Link[]): LengthModel {
    const [source, target] = this.sides;
    const lengths = links.map((link) => [
      source.lengthOf(link.sourceStart, link.sourceEnd),
      target.lengthOf(link.targetStart, link.targetEnd),
    ]);
    if (links.length === 0) return this;
    const [sourceSum, targetSum] = [0, 1].map((side) =>
      lengths.reduce((sum, pair) => sum + Math.sqrt(pair[side]), 0),
    );
    const ratio = (targetSum / sourceSum) ** 2;
    const distances = lengths.reduce(
      (sum, [own, other]) =>
        sum + Math.abs(Math.sqrt(own * Math.max(1, ratio)) - Math.sqrt(other * Math.max(1, 1 / ratio))),
      0,
    );
    const spread =
      (distances / MEAN_DISTANCE + PRIOR_SENTENCES * USUAL_SPREAD) / (links.length + PRIOR_SENTENCES);
    return new LengthModel(this.sides, ratio, Math.max(spread, 0.1));
  }
}

function spansOf(side: Side, stretch: number, spread: number): Spans {
  const roots = new Float64Array(spanAt(side.size + 1, 1));
  const surprises = new Float64Array(roots.length);
  for (let count = 1; count <= MOST_SENTENCES; count++) {
    const spans = Math.max(0, side.size + 1 - count);
    let sum = 0;
    let squares = 0;
    for (let end = count; end <= side.size; end++) {
      const root = Math.sqrt(stretch * side.lengthOf(end - count, end));
      roots[spanAt(end, count)] = root;
      sum += root;
      squares += root * root;
    }
    const mean = sum / spans;
    const variance =
      (squares - sum * mean + PRIOR_SENTENCES * USUAL_DEVIATION ** 2) / (spans + PRIOR_SENTENCES);
    const constant = Math.log(Math.sqrt(2 * Math.PI * variance) / (AREA * spread));
    for (let end = count; end <= side.size; end++) {
      const squared = (roots[spanAt(end, count)] - mean) ** 2 / variance;
      // Lengths have long tails, so the surprise of a rare one grows slowly, as in Student's distribution.
      surprises[spanAt(end, count)] = (constant + 4 * Math.log1p(squared / 7)) / 2;
    }
  }
  return { roots, surprises };
}
