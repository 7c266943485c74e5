/**
 * The diagonal Model 2 of fast_align (Dyer, Chahuneau and Smith 2013): NULL has probability p₀, and
 * p(a_j = i) = (1 − p₀) · exp(−λ |j/m − i/l|) / Z. The tension λ follows its gradient, and translations
 * get a variational M-step.
 */
import type { PairView } from "../../em/direction.js";
import { normalizeVariationally } from "../../em/variational-m-step.js";
import { MAX_SENTENCE_LENGTH } from "../../links/limits.js";
import { lastBelow, meanDistance, normalizer } from "./diagonal-prior.js";
import { IndependentLinks } from "./zero-order-model.js";

export const DIAGONAL_NULL_PROBABILITY = 0.08;
const DIAGONAL_PRIOR = 0.01;
const FIRST_TENSION = 4;
const LEAST_TENSION = 0.1;
/** On close languages the likelihood keeps rising with λ, but past this the links get worse. */
const MOST_TENSION = 6;
const GRADIENT_STEPS = 8;
const STEP_SIZE = 20;

/** What all pairs of the same two lengths share. The arrays are by target position. */
interface Shape {
  sources: number;
  /** The tension that `below` and `above` were computed for. */
  tension: number;
  /** The priors of the two source positions next to the diagonal. */
  below: Float64Array;
  above: Float64Array;
  /** The expected number of words not linked to NULL. */
  linked: Float64Array;
}

export class Diagonal extends IndependentLinks {
  tension: number = FIRST_TENSION;
  private readonly shapes = new Map<number, Shape>();
  /** The links' expected distances from the diagonal, summed. */
  private distance = 0;

  maximize(): void {
    normalizeVariationally(this.context, DIAGONAL_PRIOR);
    const tokens = this.context.direction.target.tokens.length + 1;
    for (let step = 0; step < GRADIENT_STEPS; step++) {
      const tension = this.tension + (STEP_SIZE * this.gradient()) / tokens;
      this.tension = Math.min(MOST_TENSION, Math.max(LEAST_TENSION, tension));
    }
    this.distance = 0;
    for (const shape of this.shapes.values()) shape.linked.fill(0);
  }

  /** ∂/∂λ of the expected log-likelihood: the distance that the prior expects, less that of the links. */
  gradient(): number {
    let expected = 0;
    for (const { sources, linked } of this.shapes.values()) {
      for (let position = 0; position < linked.length; position++) {
        expected += linked[position] * meanDistance((position + 1) / linked.length, sources, this.tension);
      }
    }
    return expected - this.distance;
  }

  protected weigh(pair: PairView, out: Float64Array): void {
    const { cells } = pair;
    const { probabilities } = this.context.table;
    const { sources, below, above } = this.shapeOf(pair);
    const ratio = Math.exp(-this.tension / sources);
    for (let position = 0, row = 0; position < below.length; position++, row += sources + 1) {
      const split = row + lastBelow((position + 1) / below.length, sources);
      out[row] = DIAGONAL_NULL_PROBABILITY * probabilities[cells[row]];
      for (let at = split, prior = below[position]; at > row; at--, prior *= ratio) {
        out[at] = prior * probabilities[cells[at]];
      }
      for (let at = split + 1, prior = above[position]; at <= row + sources; at++, prior *= ratio) {
        out[at] = prior * probabilities[cells[at]];
      }
    }
  }

  protected count(pair: PairView, posteriors: Float64Array): void {
    const { cells } = pair;
    const { counts } = this.context.table;
    const { sources, linked } = this.shapeOf(pair);
    let distance = 0;
    for (let position = 0, row = 0; position < linked.length; position++, row += sources + 1) {
      const diagonal = ((position + 1) * sources) / linked.length;
      counts[cells[row]] += posteriors[row];
      linked[position] += 1 - posteriors[row];
      for (let slot = 1; slot <= sources; slot++) {
        counts[cells[row + slot]] += posteriors[row + slot];
        distance += posteriors[row + slot] * Math.abs(diagonal - slot);
      }
    }
    this.distance += distance / sources;
  }

  private shapeOf({ source, target }: PairView): Shape {
    const { tension } = this;
    const sources = source.length;
    const key = sources * MAX_SENTENCE_LENGTH + target.length;
    let shape = this.shapes.get(key);
    if (shape === undefined) {
      const [below, above, linked] = [0, 1, 2].map(() => new Float64Array(target.length));
      shape = { sources, tension: Number.NaN, below, above, linked };
      this.shapes.set(key, shape);
    }
    if (shape.tension === tension) return shape;
    shape.tension = tension;
    for (let position = 0; position < target.length; position++) {
      const share = (position + 1) / target.length;
      const split = lastBelow(share, sources);
      const scale = (1 - DIAGONAL_NULL_PROBABILITY) / normalizer(share, sources, tension);
      shape.below[position] = scale * Math.exp(-tension * (share - split / sources));
      shape.above[position] = scale * Math.exp(-tension * ((split + 1) / sources - share));
    }
    return shape;
  }
}
