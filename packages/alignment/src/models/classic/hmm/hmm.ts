/**
 * The HMM (Vogel et al. 1996): a link depends on the jump from the one before it,
 * p(a_j = i | last linked position i′) = (1 − p₀) · s(i − i′) / Σ_k s(k − i′), and NULL has probability p₀.
 */

import type { AlignmentModel, ModelContext } from "../../../em/alignment-model.js";
import type { PairView } from "../../../em/direction.js";
import {
  distinctBy,
  type ParameterTable,
  range,
  type ShownPart,
  signed,
} from "../../../em/parameter-tables.js";
import {
  bucketSize,
  JUMP_BUCKETS,
  jumpBucket,
  NEAR_JUMP,
  setTransitions,
  Trellis,
} from "./forward-backward.js";
import { Viterbi } from "./viterbi.js";

export const NULL_PROBABILITY = 0.2;
const MIN_JUMP_WEIGHT = 1e-9;

export class Hmm implements AlignmentModel {
  /** s by jump bucket. */
  readonly jumpWeights: Float64Array;
  protected readonly jumpCounts: Float64Array = new Float64Array(JUMP_BUCKETS);
  /** For each bucket, Σ 1 / Σ_k s(k − i′) over the jumps that could have fallen in it. */
  protected readonly jumpDenominators: Float64Array = new Float64Array(JUMP_BUCKETS);
  protected readonly trellis: Trellis = new Trellis();
  private readonly viterbi = new Viterbi();
  private readonly nullProbability: number;

  constructor(protected readonly context: ModelContext) {
    this.nullProbability = context.table.hasNull ? NULL_PROBABILITY : 0;
    this.jumpWeights =
      context.previous instanceof Hmm
        ? context.previous.jumpWeights.slice()
        : Float64Array.from(
            { length: JUMP_BUCKETS },
            (_, bucket) => 1 / (1 + Math.abs(bucket - jumpBucket(1))),
          );
  }

  /** E-step (Baum-Welch): forward-backward gives the expected links and jumps. */
  expect(pair: PairView): number {
    this.prepare(pair);
    const logLikelihood = this.context.hardEm ? this.countViterbiPath() : this.trellis.run();
    const { states, targetLength, posteriors } = this.trellis;
    const { counts } = this.context.table;
    for (let slot = 0; slot < states * targetLength; slot++) counts[pair.cells[slot]] += posteriors[slot];
    this.countJumps();
    return logLikelihood;
  }

  /** M-step: t becomes relative frequencies, and s is updated. */
  maximize(): void {
    this.context.table.normalize();
    // The normaliser differs by position, so plain relative frequencies could lower the likelihood.
    // This minorise-maximise step (Hunter 2004) cannot.
    for (let bucket = 0; bucket < JUMP_BUCKETS; bucket++) {
      if (this.jumpDenominators[bucket] === 0) continue;
      this.jumpWeights[bucket] = Math.max(
        this.jumpCounts[bucket] / this.jumpDenominators[bucket],
        MIN_JUMP_WEIGHT,
      );
    }
    this.jumpCounts.fill(0);
    this.jumpDenominators.fill(0);
  }

  align(pair: PairView, out: Int32Array): void {
    this.prepare(pair);
    this.viterbi.run(this.trellis, out);
  }

  posteriors(pair: PairView, out: Float64Array): void {
    const { trellis } = this;
    this.prepare(pair);
    trellis.run();
    out.set(trellis.posteriors.subarray(0, trellis.states * trellis.targetLength));
  }

  parameterTables({ pairs }: ShownPart): ParameterTable[] {
    const longest = Math.max(1, ...pairs.map(({ source }) => source.length));
    const jumps = range(Math.max(1 - longest, -NEAR_JUMP - 1), Math.min(longest, NEAR_JUMP + 1));
    const weights = {
      name: "s(i − i′)",
      description: "the weight of each jump",
      rows: ["s"],
      columns: jumps.map(
        (jump) => `${Math.abs(jump) > NEAR_JUMP ? (jump < 0 ? "≤" : "≥") : ""}${signed(jump)}`,
      ),
      values: [jumps.map((jump) => this.jumpWeights[jumpBucket(jump)])],
    };
    return [
      weights,
      ...distinctBy(pairs, ({ source }) => source.length).map((pair) => this.transitionTable(pair)),
    ];
  }

  private transitionTable(pair: PairView): ParameterTable {
    this.prepare(pair);
    const { states, transitions } = this.trellis;
    const slots = range(this.context.table.hasNull ? 0 : 1, states - 1);
    return {
      name: `p(i | i′, l = ${states - 1})`,
      description: "a word is linked to source position i when the last link went to i′",
      rows: range(0, states - 1).map((state) => (state === 0 ? "start" : `i′ = ${state}`)),
      columns: slots.map((slot) => (slot === 0 ? "NULL" : `i = ${slot}`)),
      values: range(0, states - 1).map((state) =>
        slots.map((slot) =>
          slot === 0 ? this.nullProbability : transitions[state * JUMP_BUCKETS + jumpBucket(slot - state)],
        ),
      ),
    };
  }

  /** Fills the trellis's inputs. */
  protected prepare({ source, target, cells }: PairView): void {
    const { trellis } = this;
    const { probabilities } = this.context.table;
    trellis.resize(source.length, target.length);
    const { states, targetLength, emissions } = trellis;
    for (let slot = 0; slot < states * targetLength; slot++) emissions[slot] = probabilities[cells[slot]];
    for (let row = 0; row < states * targetLength; row += states) emissions[row] *= this.nullProbability;
    setTransitions(trellis, this.jumpWeights, 1 - this.nullProbability);
    trellis.finalWeights.fill(1, 0, states);
  }

  /** Adds the trellis's jumps to the iteration's counts. */
  protected countJumps(): void {
    const { states, jumpCounts } = this.trellis;
    for (let state = 0; state < states; state++) {
      let jumps = 0;
      let normalizer = 0;
      for (let bucket = 0; bucket < JUMP_BUCKETS; bucket++) {
        jumps += jumpCounts[state * JUMP_BUCKETS + bucket];
        this.jumpCounts[bucket] += jumpCounts[state * JUMP_BUCKETS + bucket];
        if (bucketSize(state, bucket, states) > 0) normalizer += this.jumpWeights[bucket];
      }
      for (let bucket = 0; bucket < JUMP_BUCKETS; bucket++) {
        if (bucketSize(state, bucket, states) > 0) this.jumpDenominators[bucket] += jumps / normalizer;
      }
    }
  }

  /** Fills the trellis's outputs as if the best path were the only one. */
  private countViterbiPath(): number {
    const { states, targetLength, posteriors, jumpCounts } = this.trellis;
    const path = new Int32Array(targetLength);
    const logProbability = this.viterbi.run(this.trellis, path);
    posteriors.fill(0, 0, states * targetLength);
    jumpCounts.fill(0, 0, states * JUMP_BUCKETS);
    let state = 0;
    for (const [target, position] of path.entries()) {
      posteriors[target * states + position + 1] = 1;
      if (position < 0) continue;
      jumpCounts[state * JUMP_BUCKETS + jumpBucket(position + 1 - state)]++;
      state = position + 1;
    }
    return logProbability;
  }
}
