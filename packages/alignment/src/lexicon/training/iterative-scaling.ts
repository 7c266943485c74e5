/**
 * Improved iterative scaling (Della Pietra et al. 1997) under a Gaussian prior (Chen and Rosenfeld 1999).
 * An event fires at most one feature of a set, so with the other sets held still each feature's step δ solves
 *
 *   count = expected · exp δ + (λ + δ) / σ²
 *
 * on its own, and is not damped by the number of sets.
 */

/** Without a prior a weight can run off to 0 or infinity, and take the normaliser's precision with it. */
const MAX_LAMBDA = 16;
/** EM converges slowly, so a step goes this many times as far wherever that still gains. */
const OVERRELAXATION = 1.5;
const NEWTON_TOLERANCE = 1e-4;

/** The weights of one set, with the statistics that their next step needs. */
export class FeatureWeights {
  /** How often each feature fires under the links' posteriors. */
  readonly counts: Float64Array;
  /** How often it fires under the model, divided by its own weight. */
  readonly unitExpectations: Float64Array;
  private readonly lambdas: Float64Array;
  private readonly precision: number;

  /** `features` lists the places in `weights` that may change. */
  constructor(
    readonly weights: Float64Array,
    readonly features: Int32Array,
    variance: number,
  ) {
    this.counts = new Float64Array(weights.length);
    this.unitExpectations = new Float64Array(weights.length);
    this.lambdas = new Float64Array(weights.length);
    this.precision = 1 / variance;
  }

  set(feature: number, lambda: number): void {
    this.lambdas[feature] = Math.max(-MAX_LAMBDA, Math.min(lambda, MAX_LAMBDA));
    this.weights[feature] = Math.exp(this.lambdas[feature]);
  }

  /** The log of the prior, up to a constant. */
  logPrior(): number {
    const { lambdas } = this;
    let squares = 0;
    for (let feature = 0; feature < lambdas.length; feature++) squares += lambdas[feature] * lambdas[feature];
    return (-squares * this.precision) / 2;
  }

  /** Takes every feature's step, and clears the statistics. */
  scale(): void {
    const { features, counts, unitExpectations } = this;
    for (let index = 0; index < features.length; index++) {
      const feature = features[index];
      if (unitExpectations[feature] > 0) this.step(feature);
    }
    counts.fill(0);
    unitExpectations.fill(0);
  }

  private step(feature: number): void {
    const { lambdas, weights } = this;
    const before = lambdas[feature];
    const weightBefore = weights[feature];
    const best = this.solve(feature);
    this.set(feature, before + OVERRELAXATION * (best - before));
    const after = lambdas[feature];
    const gain =
      (after - before) * (this.counts[feature] - ((after + before) * this.precision) / 2) -
      this.unitExpectations[feature] * (weights[feature] - weightBefore);
    if (gain < 0) this.set(feature, best);
  }

  private solve(feature: number): number {
    const { precision } = this;
    const count = this.counts[feature];
    const unitExpectation = this.unitExpectations[feature];
    if (precision === 0) return Math.log(count / unitExpectation);
    let lambda = this.lambdas[feature];
    let expected = unitExpectation * this.weights[feature];
    for (;;) {
      const step = (count - expected - lambda * precision) / (expected + precision);
      lambda += step;
      if (!(Math.abs(step) > NEWTON_TOLERANCE)) return lambda;
      // Newton's method overshoots from below, and the root lies between 0 and the prior-free one.
      if (step > 1) lambda = Math.min(lambda, Math.max(0, Math.log(count / unitExpectation)));
      expected = unitExpectation * Math.exp(lambda);
    }
  }
}
