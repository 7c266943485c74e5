/**
 * What Models 3, 4 and 5 share (Brown et al. 1993). Source word i generates φ_i words, NULL adds φ₀, and
 *
 *   p(target, a | source) = C(m − φ₀, φ₀) (1 − p₁)^(m − 2φ₀) p₁^φ₀ · Π_i n(φ_i | source_i) · distortion(i)
 *                           · Π_j t(target_j | source_{a_j}).
 *
 * The sum over alignments is intractable, so counts come from the best one found and its neighbourhood.
 */

import type { AlignmentModel, ModelContext, Sweep } from "../../../em/alignment-model.js";
import type { PairView } from "../../../em/direction.js";
import type { ParameterTable, ShownPart } from "../../../em/parameter-tables.js";
import { Cepts, type DistortionScope, END_OF_CEPT, LOG_FACTORIALS } from "./cepts.js";
import { FertilityTable } from "./fertility-table.js";
import { initialAlignment, limitNullLinks } from "./initial-alignment.js";
import { type CeptScorer, Neighbourhood } from "./neighbourhood.js";

export abstract class FertilityModel implements AlignmentModel, CeptScorer {
  readonly cepts: Cepts;
  readonly neighbourhood: Neighbourhood;
  /** The pair that `cepts` holds. */
  protected pair!: PairView;
  /** Hill-climbing can cost the cube of the length, so longer pairs keep the previous model's links. */
  protected readonly maxHillClimbLength: number = 300;
  private readonly fertilities: FertilityTable;
  /** Each target token's slot in the best alignment found so far, where hill-climbing starts. */
  private readonly viterbiAlignments: Int32Array;

  constructor(
    protected readonly context: ModelContext,
    scope: DistortionScope,
  ) {
    this.cepts = new Cepts(scope);
    this.neighbourhood = new Neighbourhood(this.cepts, this);
    this.fertilities = new FertilityTable(context.direction.sourceVocabularySize, context.table.hasNull);
    this.viterbiAlignments = new Int32Array(context.direction.target.tokens.length);
  }

  /**
   * The log distortion probability of a source word's cept, which is not empty. With a `weight` above 0
   * its distortions are counted as well.
   */
  abstract scoreDistortion(slot: number, weight: number): number;
  protected abstract normalizeDistortions(): void;
  protected abstract distortionTables(shown: ShownPart): ParameterTable[];

  /** Fertilities and distortions start from the previous model's links, and translations from its table. */
  async start(sweep: Sweep): Promise<void> {
    await sweep((pair) => {
      const alignment = this.viterbiAlignmentOf(pair);
      initialAlignment(this.context, pair, alignment);
      limitNullLinks(this.context, pair, alignment);
      this.load(pair, alignment);
      for (let slot = 0; slot <= pair.source.length; slot++) this.countCept(slot, 1);
    });
    this.context.table.counts.fill(0);
    this.fertilities.normalize();
    this.normalizeDistortions();
  }

  /** E-step: counts over the hill-climbed Viterbi alignment and its neighbourhood. */
  expect(pair: PairView): number {
    this.hillClimb(pair);
    if (this.context.hardEm) this.neighbourhood.load(pair, this.context.table.probabilities);
    this.neighbourhood.count();
    return this.neighbourhood.logProbability();
  }

  /** M-step: translation, fertility and distortion tables. */
  maximize(): void {
    this.context.table.normalize();
    this.fertilities.normalize();
    this.normalizeDistortions();
  }

  align(pair: PairView, out: Int32Array): void {
    this.hillClimb(pair);
    for (let position = 0; position < pair.target.length; position++)
      out[position] = this.cepts.alignment[position] - 1;
  }

  posteriors(pair: PairView, out: Float64Array): void {
    if (pair !== this.pair) this.hillClimb(pair);
    this.neighbourhood.posteriors(out);
  }

  parameterTables(shown: ShownPart): ParameterTable[] {
    return [...this.fertilities.parameterTables(shown), ...this.distortionTables(shown)];
  }

  load(pair: PairView, alignment: Int32Array): void {
    this.pair = pair;
    this.cepts.load(pair.source.length, alignment);
  }

  scoreCept(slot: number): number {
    const { source, target } = this.pair;
    const fertility = this.cepts.fertilities[slot];
    if (slot === 0)
      return (
        this.fertilities.logNullProbability(target.length, fertility) + this.scoreNullDistortion(fertility)
      );
    const score = this.fertilities.logProbability(source[slot - 1], fertility);
    return fertility === 0 ? score : score + this.scoreDistortion(slot, 0);
  }

  countCept(slot: number, weight: number): void {
    const { source, target, cells } = this.pair;
    const { fertilities, heads, next } = this.cepts;
    for (let position = heads[slot]; position !== END_OF_CEPT; position = next[position]) {
      this.context.table.counts[cells[position * (source.length + 1) + slot]] += weight;
    }
    if (slot === 0) this.fertilities.countNull(target.length, fertilities[0], weight);
    else {
      this.fertilities.count(source[slot - 1], fertilities[slot], weight);
      if (fertilities[slot] > 0) this.scoreDistortion(slot, weight);
    }
  }

  /**
   * Models 3 and 4 are deficient: they give probability to impossible positions. NULL's words are made
   * deficient too, at 1/m each, or else training would link ever more words to NULL (Och and Ney 2003).
   */
  protected scoreNullDistortion(nullFertility: number): number {
    return LOG_FACTORIALS[nullFertility] - nullFertility * Math.log(this.pair.target.length);
  }

  private hillClimb(pair: PairView): void {
    this.load(pair, this.viterbiAlignmentOf(pair));
    this.neighbourhood.load(pair, this.context.table.probabilities);
    if (Math.max(pair.source.length, pair.target.length) <= this.maxHillClimbLength)
      this.neighbourhood.hillClimb();
  }

  protected viterbiAlignmentOf({ number }: PairView): Int32Array {
    const { offsets } = this.context.direction.target;
    return this.viterbiAlignments.subarray(offsets[number], offsets[number + 1]);
  }
}
