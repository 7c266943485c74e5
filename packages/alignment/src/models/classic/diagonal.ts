/**
 * The diagonal Model 2 of fast_align (Dyer, Chahuneau and Smith 2013): NULL has probability p₀, and
 * p(a_j = i) = (1 − p₀) · exp(−λ |j/m − i/l|) / Z. The tension λ follows its gradient, and translations
 * get a variational M-step.
 */
import type { PairView } from "../../em/direction.js";
import {
  type ParameterTable,
  positionTables,
  type ShownPart,
  singleParameter,
} from "../../em/parameter-tables.js";
import { normalizeVariationally } from "../../em/variational-m-step.js";
import { MAX_SENTENCE_LENGTH } from "../../links/limits.js";
import { lastBelow, meanDistance, normalizer } from "./diagonal-prior.js";
import { ZeroOrderModel } from "./zero-order-model.js";

export const DIAGONAL_NULL_PROBABILITY = 0.08;
const DIAGONAL_PRIOR = 0.01;
const INITIAL_TENSION = 4;
const MIN_TENSION = 0.1;
/** On close languages the likelihood keeps rising with λ, but past this the links get worse. */
const MAX_TENSION = 6;
const GRADIENT_STEPS = 8;
const STEP_SIZE = 20;

/** What all pairs of the same two lengths share. The arrays are by target position. */
interface LengthStatistics {
  sourceLength: number;
  /** The tension that `below` and `above` were computed for. */
  tension: number;
  /** The priors of the two source positions next to the diagonal. */
  below: Float64Array;
  above: Float64Array;
  /** The expected number of words not linked to NULL. */
  linked: Float64Array;
}

export class Diagonal extends ZeroOrderModel {
  tension: number = INITIAL_TENSION;
  private readonly nullProbability = this.context.table.hasNull ? DIAGONAL_NULL_PROBABILITY : 0;
  private readonly byLengths = new Map<number, LengthStatistics>();
  /** The links' expected distances from the diagonal, summed. */
  private distance = 0;

  /** M-step: variational for t, and gradient ascent for λ. */
  maximize(): void {
    normalizeVariationally(this.context, DIAGONAL_PRIOR);
    const tokens = this.context.direction.target.tokens.length + 1;
    for (let step = 0; step < GRADIENT_STEPS; step++) {
      const tension = this.tension + (STEP_SIZE * this.gradient()) / tokens;
      this.tension = Math.min(MAX_TENSION, Math.max(MIN_TENSION, tension));
    }
    this.distance = 0;
    for (const statistics of this.byLengths.values()) statistics.linked.fill(0);
  }

  /** ∂/∂λ of the expected log-likelihood: the distance that the prior expects, less that of the links. */
  gradient(): number {
    let expected = 0;
    for (const { sourceLength, linked } of this.byLengths.values()) {
      for (let position = 0; position < linked.length; position++) {
        expected +=
          linked[position] * meanDistance((position + 1) / linked.length, sourceLength, this.tension);
      }
    }
    return expected - this.distance;
  }

  parameterTables(shown: ShownPart): ParameterTable[] {
    const { probabilities, hasNull } = this.context.table;
    return [
      singleParameter("λ", "the tension, which pulls links towards the diagonal", this.tension),
      ...positionTables(shown, hasNull, (pair) => {
        const joint = new Float64Array((pair.source.length + 1) * pair.target.length);
        this.jointProbabilities(pair, joint);
        return joint.map((probability, at) => probability / probabilities[pair.cells[at]]);
      }),
    ];
  }

  protected jointProbabilities(pair: PairView, out: Float64Array): void {
    const { cells } = pair;
    const { probabilities } = this.context.table;
    const { sourceLength, below, above } = this.statisticsOf(pair);
    const ratio = Math.exp(-this.tension / sourceLength);
    for (let position = 0, row = 0; position < below.length; position++, row += sourceLength + 1) {
      const split = row + lastBelow((position + 1) / below.length, sourceLength);
      out[row] = this.nullProbability * probabilities[cells[row]];
      for (let at = split, prior = below[position]; at > row; at--, prior *= ratio) {
        out[at] = prior * probabilities[cells[at]];
      }
      for (let at = split + 1, prior = above[position]; at <= row + sourceLength; at++, prior *= ratio) {
        out[at] = prior * probabilities[cells[at]];
      }
    }
  }

  /** E-step: the expected counts of t, and the links' expected distance from the diagonal. */
  protected count(pair: PairView, posteriors: Float64Array): void {
    const { cells } = pair;
    const { counts } = this.context.table;
    const { sourceLength, linked } = this.statisticsOf(pair);
    let distance = 0;
    for (let position = 0, row = 0; position < linked.length; position++, row += sourceLength + 1) {
      const diagonal = ((position + 1) * sourceLength) / linked.length;
      counts[cells[row]] += posteriors[row];
      linked[position] += 1 - posteriors[row];
      for (let slot = 1; slot <= sourceLength; slot++) {
        counts[cells[row + slot]] += posteriors[row + slot];
        distance += posteriors[row + slot] * Math.abs(diagonal - slot);
      }
    }
    this.distance += distance / sourceLength;
  }

  private statisticsOf({ source, target }: PairView): LengthStatistics {
    const { tension } = this;
    const sourceLength = source.length;
    const key = sourceLength * MAX_SENTENCE_LENGTH + target.length;
    let statistics = this.byLengths.get(key);
    if (statistics === undefined) {
      const [below, above, linked] = [0, 1, 2].map(() => new Float64Array(target.length));
      statistics = { sourceLength, tension: Number.NaN, below, above, linked };
      this.byLengths.set(key, statistics);
    }
    if (statistics.tension === tension) return statistics;
    statistics.tension = tension;
    for (let position = 0; position < target.length; position++) {
      const relativePosition = (position + 1) / target.length;
      const split = lastBelow(relativePosition, sourceLength);
      const scale = (1 - this.nullProbability) / normalizer(relativePosition, sourceLength, tension);
      statistics.below[position] = scale * Math.exp(-tension * (relativePosition - split / sourceLength));
      statistics.above[position] =
        scale * Math.exp(-tension * ((split + 1) / sourceLength - relativePosition));
    }
    return statistics;
  }
}
