import type { AlignmentModel, ModelContext, Sweep } from "../../em/alignment-model.js";
import type { PairView } from "../../em/direction.js";
import { LinkCounts } from "../../em/link-counts.js";
import { MAX_SENTENCE_LENGTH } from "../../links/limits.js";
import { firstLinks } from "../classic/fertility/initial-alignment.js";

/** The links are read from this many of the last sweeps. */
const KEPT_SWEEPS = 16;
const SAMPLER_PRIOR = 0.001;

/** A model whose state is one link for each target word, redrawn in every sweep. */
export abstract class Sampler implements AlignmentModel {
  /** The present links by word pair. */
  protected readonly counts: LinkCounts;
  /** Room for a weight for each slot. */
  protected readonly weights: Float64Array = new Float64Array(MAX_SENTENCE_LENGTH + 1);
  private readonly slots: Int32Array;
  /** `[token * KEPT_SWEEPS + sweep % KEPT_SWEEPS]`: the slots of the last sweeps. */
  private readonly history: Uint16Array;
  private readonly votes = new Int32Array(MAX_SENTENCE_LENGTH + 1);
  private sweeps = 0;

  constructor(
    protected readonly context: ModelContext,
    prior: number = SAMPLER_PRIOR,
  ) {
    const tokens = context.direction.target.tokens.length;
    this.counts = new LinkCounts(context.direction, prior);
    this.slots = new Int32Array(tokens);
    this.history = new Uint16Array(tokens * KEPT_SWEEPS);
  }

  /** Takes in a pair's first links, which it may change. */
  protected abstract admit(pair: PairView, slots: Int32Array): void;
  /** Redraws the slot of a word that is out of `counts`, and returns the word's probability. */
  protected abstract redraw(pair: PairView, slots: Int32Array, position: number): number;
  protected resampleParameters(): void {}

  start(sweep: Sweep): Promise<void> {
    return sweep((pair) => {
      const slots = this.slotsOf(pair);
      firstLinks(this.context, pair, slots);
      this.admit(pair, slots);
      for (let position = 0; position < slots.length; position++)
        this.counts.add(pair, position, slots[position], 1);
    });
  }

  /** Returns the log-probability of the words under their links, each given all other links. */
  expect(pair: PairView): number {
    const slots = this.slotsOf(pair);
    const first = this.context.direction.target.offsets[pair.number];
    let logLikelihood = 0;
    for (let position = 0; position < slots.length; position++) {
      this.counts.add(pair, position, slots[position], -1);
      logLikelihood += Math.log(this.redraw(pair, slots, position));
      this.counts.add(pair, position, slots[position], 1);
      this.history[(first + position) * KEPT_SWEEPS + (this.sweeps % KEPT_SWEEPS)] = slots[position];
    }
    return logLikelihood;
  }

  maximize(): void {
    this.sweeps++;
    this.resampleParameters();
  }

  finish(): void {
    this.counts.writeTo(this.context.table);
  }

  /** Gives each word the link that it had most often. */
  align(pair: PairView, out: Int32Array): void {
    const { votes, history } = this;
    const first = this.context.direction.target.offsets[pair.number];
    const kept = Math.min(this.sweeps, KEPT_SWEEPS);
    for (let position = 0; position < pair.target.length; position++) {
      const start = (first + position) * KEPT_SWEEPS;
      let best = history[start];
      for (let at = start; at < start + kept; at++)
        if (++votes[history[at]] > votes[best]) best = history[at];
      for (let at = start; at < start + kept; at++) votes[history[at]] = 0;
      out[position] = best - 1;
    }
  }

  posteriors({ number, source, target }: PairView, out: Float64Array): void {
    const first = this.context.direction.target.offsets[number];
    const kept = Math.min(this.sweeps, KEPT_SWEEPS);
    const slots = source.length + 1;
    out.fill(0, 0, slots * target.length);
    for (let position = 0; position < target.length; position++) {
      const start = (first + position) * KEPT_SWEEPS;
      for (let at = start; at < start + kept; at++) out[position * slots + this.history[at]] += 1 / kept;
    }
  }

  /** The pair's present slots, without a copy. */
  slotsOf({ number }: PairView): Int32Array {
    const { offsets } = this.context.direction.target;
    return this.slots.subarray(offsets[number], offsets[number + 1]);
  }
}
