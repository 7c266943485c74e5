/**
 * What Models 3, 4 and 5 share (Brown et al. 1993). Source word i generates φ_i words, NULL adds φ₀, and
 *
 *   p(target, a | source) = C(m − φ₀, φ₀) (1 − p₁)^(m − 2φ₀) p₁^φ₀ · Π_i n(φ_i | source_i) · placement(i)
 *                           · Π_j t(target_j | source_{a_j}).
 *
 * The sum over alignments is out of reach, so counts come from a good alignment and its neighbours.
 */

import type { AlignmentModel, ModelContext, Sweep } from "../../../em/alignment-model.js";
import type { PairView } from "../../../em/direction.js";
import { Cepts, END, LOG_FACTORIALS, type Reach } from "./cepts.js";
import { FertilityTable } from "./fertility-table.js";
import { firstLinks, limitNullLinks } from "./initial-alignment.js";
import { type CeptScorer, Neighbourhood } from "./neighbourhood.js";

export abstract class FertilityModel implements AlignmentModel, CeptScorer {
  readonly cepts: Cepts;
  readonly neighbourhood: Neighbourhood;
  /** The pair that `cepts` holds. */
  protected pair!: PairView;
  /** Climbing can cost the cube of the length, so longer pairs keep the previous model's links. */
  protected readonly longestClimb: number = 300;
  private readonly fertilities: FertilityTable;
  /** Each target token's slot at the last summit, where the next climb starts. */
  private readonly summits: Int32Array;

  constructor(
    protected readonly context: ModelContext,
    reach: Reach,
  ) {
    this.cepts = new Cepts(reach);
    this.neighbourhood = new Neighbourhood(this.cepts, this);
    this.fertilities = new FertilityTable(context.direction.sourceWords);
    this.summits = new Int32Array(context.direction.target.tokens.length);
  }

  /**
   * The log-probability of the places of a source word's cept, which is not empty. With a `weight` above 0
   * the places are counted as well.
   */
  abstract place(slot: number, weight: number): number;
  protected abstract normalizePlacements(): void;

  /** Fertilities and placements start from the previous model's links, and translations from its table. */
  async start(sweep: Sweep): Promise<void> {
    await sweep((pair) => {
      const slots = this.summitOf(pair);
      firstLinks(this.context, pair, slots);
      limitNullLinks(this.context, pair, slots);
      this.load(pair, slots);
      for (let slot = 0; slot <= pair.source.length; slot++) this.countCept(slot, 1);
    });
    this.context.table.counts.fill(0);
    this.fertilities.normalize();
    this.normalizePlacements();
  }

  expect(pair: PairView): number {
    this.climb(pair);
    if (this.context.hardEm) this.neighbourhood.load(pair, this.context.table.probabilities);
    this.neighbourhood.count();
    return this.neighbourhood.logProbability();
  }

  maximize(): void {
    this.context.table.normalize();
    this.fertilities.normalize();
    this.normalizePlacements();
  }

  align(pair: PairView, out: Int32Array): void {
    this.climb(pair);
    for (let position = 0; position < pair.target.length; position++)
      out[position] = this.cepts.slots[position] - 1;
  }

  posteriors(pair: PairView, out: Float64Array): void {
    if (pair !== this.pair) this.climb(pair);
    this.neighbourhood.posteriors(out);
  }

  load(pair: PairView, slots: Int32Array): void {
    this.pair = pair;
    this.cepts.load(pair.source.length, slots);
  }

  scoreCept(slot: number): number {
    const { source, target } = this.pair;
    const fertility = this.cepts.fertilities[slot];
    if (slot === 0)
      return this.fertilities.logNullProbability(target.length, fertility) + this.placeNull(fertility);
    const score = this.fertilities.logProbability(source[slot - 1], fertility);
    return fertility === 0 ? score : score + this.place(slot, 0);
  }

  countCept(slot: number, weight: number): void {
    const { source, target, cells } = this.pair;
    const { fertilities, heads, next } = this.cepts;
    for (let position = heads[slot]; position !== END; position = next[position]) {
      this.context.table.counts[cells[position * (source.length + 1) + slot]] += weight;
    }
    if (slot === 0) this.fertilities.countNull(target.length, fertilities[0], weight);
    else {
      this.fertilities.count(source[slot - 1], fertilities[slot], weight);
      if (fertilities[slot] > 0) this.place(slot, weight);
    }
  }

  /**
   * Models 3 and 4 waste probability on impossible places. NULL's words do so too, at 1/m each, or else
   * training would hand ever more words to NULL (Och and Ney 2003).
   */
  protected placeNull(inserted: number): number {
    return LOG_FACTORIALS[inserted] - inserted * Math.log(this.pair.target.length);
  }

  private climb(pair: PairView): void {
    this.load(pair, this.summitOf(pair));
    this.neighbourhood.load(pair, this.context.table.probabilities);
    if (Math.max(pair.source.length, pair.target.length) <= this.longestClimb) this.neighbourhood.climb();
  }

  private summitOf({ number }: PairView): Int32Array {
    const { offsets } = this.context.direction.target;
    return this.summits.subarray(offsets[number], offsets[number + 1]);
  }
}
