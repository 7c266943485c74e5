import type { AlignmentModel, ModelContext, Sweep } from "../../em/alignment-model.js";
import type { PairView } from "../../em/direction.js";
import { LinkCounts } from "../../em/link-counts.js";
import { MAX_SENTENCE_LENGTH } from "../../links/limits.js";
import { initialAlignment } from "../classic/fertility/initial-alignment.js";

/** The links are read from this many of the last sweeps. */
const KEPT_SAMPLES = 16;
const SAMPLER_PRIOR = 0.001;

/** A sampler with its parameters integrated out. Its state is one link for each target word. */
export abstract class CollapsedSampler implements AlignmentModel {
  /** The present links by word pair. */
  protected readonly counts: LinkCounts;
  /** Room for a weight for each slot. */
  protected readonly weights: Float64Array = new Float64Array(MAX_SENTENCE_LENGTH + 1);
  private readonly alignments: Int32Array;
  /** `[token * KEPT_SAMPLES + sweep % KEPT_SAMPLES]`: the slots of the last sweeps. */
  private readonly samples: Uint16Array;
  private readonly votes = new Int32Array(MAX_SENTENCE_LENGTH + 1);
  private sweeps = 0;

  constructor(
    protected readonly context: ModelContext,
    prior: number = SAMPLER_PRIOR,
  ) {
    const tokens = context.direction.target.tokens.length;
    this.counts = new LinkCounts(context.direction, prior);
    this.alignments = new Int32Array(tokens);
    this.samples = new Uint16Array(tokens * KEPT_SAMPLES);
  }

  /** Adds a pair's initial alignment, which it may change, to the model's state. */
  protected abstract addAlignment(pair: PairView, alignment: Int32Array): void;
  /** Resamples the slot of a word that is out of `counts`, and returns the word's probability. */
  protected abstract resample(pair: PairView, alignment: Int32Array, position: number): number;
  protected resampleParameters(): void {}

  start(sweep: Sweep): Promise<void> {
    return sweep((pair) => {
      const alignment = this.alignmentOf(pair);
      initialAlignment(this.context, pair, alignment);
      this.addAlignment(pair, alignment);
      for (let position = 0; position < alignment.length; position++)
        this.counts.add(pair, position, alignment[position], 1);
    });
  }

  /**
   * In place of an E-step: resamples each link. Returns the words' log-probability, each given all other
   * links.
   */
  expect(pair: PairView): number {
    const alignment = this.alignmentOf(pair);
    const first = this.context.direction.target.offsets[pair.number];
    let logLikelihood = 0;
    for (let position = 0; position < alignment.length; position++) {
      this.counts.add(pair, position, alignment[position], -1);
      logLikelihood += Math.log(this.resample(pair, alignment, position));
      this.counts.add(pair, position, alignment[position], 1);
      this.samples[(first + position) * KEPT_SAMPLES + (this.sweeps % KEPT_SAMPLES)] = alignment[position];
    }
    return logLikelihood;
  }

  /** In place of an M-step: resamples the hyperparameters. */
  maximize(): void {
    this.sweeps++;
    this.resampleParameters();
  }

  finish(): void {
    this.counts.writeTo(this.context.table);
  }

  /** Gives each word the link that it had most often. */
  align(pair: PairView, out: Int32Array): void {
    const { votes, samples } = this;
    const first = this.context.direction.target.offsets[pair.number];
    const kept = Math.min(this.sweeps, KEPT_SAMPLES);
    for (let position = 0; position < pair.target.length; position++) {
      const start = (first + position) * KEPT_SAMPLES;
      let best = samples[start];
      for (let at = start; at < start + kept; at++)
        if (++votes[samples[at]] > votes[best]) best = samples[at];
      for (let at = start; at < start + kept; at++) votes[samples[at]] = 0;
      out[position] = best - 1;
    }
  }

  posteriors({ number, source, target }: PairView, out: Float64Array): void {
    const first = this.context.direction.target.offsets[number];
    const kept = Math.min(this.sweeps, KEPT_SAMPLES);
    const slots = source.length + 1;
    out.fill(0, 0, slots * target.length);
    for (let position = 0; position < target.length; position++) {
      const start = (first + position) * KEPT_SAMPLES;
      for (let at = start; at < start + kept; at++) out[position * slots + this.samples[at]] += 1 / kept;
    }
  }

  /** The pair's present alignment, without a copy. */
  alignmentOf({ number }: PairView): Int32Array {
    const { offsets } = this.context.direction.target;
    return this.alignments.subarray(offsets[number], offsets[number + 1]);
  }
}
