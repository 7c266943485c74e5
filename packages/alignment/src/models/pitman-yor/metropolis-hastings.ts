/**
 * Metropolis-Hastings for the Pitman-Yor models in which a link takes part in several draws. Scoring every
 * slot through the hierarchies would be slow, so the proposal distribution uses plain link counts and the jumps
 * to the neighbouring words' links, and only the proposed slot is scored by the model.
 */
import type { PairView } from "../../em/direction.js";
import { sampleSlot } from "../../em/rows.js";
import { MAX_SENTENCE_LENGTH } from "../../links/limits.js";
import { CollapsedSampler } from "./collapsed-sampler.js";
import { Draws } from "./processes/draws.js";
import type { Process } from "./processes/hierarchical-pitman-yor.js";

const PROPOSAL_DECAY = 1.5;
const PROPOSAL_NULL_WEIGHT = 0.2;
/** By jump + MAX_SENTENCE_LENGTH; a step of one ahead is likeliest. */
const PROPOSAL_JUMP_WEIGHTS = Float64Array.from(
  { length: 2 * MAX_SENTENCE_LENGTH + 2 },
  (_, index) => (1 + Math.abs(index - MAX_SENTENCE_LENGTH - 1)) ** -PROPOSAL_DECAY,
);

/** The slot of the nearest linked word before a position, or 0. */
export function slotBefore(alignment: Int32Array, position: number): number {
  for (let before = position - 1; before >= 0; before--)
    if (alignment[before] !== 0) return alignment[before];
  return 0;
}

/** The slot of the nearest linked word after a position, or 0. */
export function slotAfter(alignment: Int32Array, position: number): number {
  for (let after = position + 1; after < alignment.length; after++)
    if (alignment[after] !== 0) return alignment[after];
  return 0;
}

export abstract class MetropolisHastingsSampler extends CollapsedSampler {
  protected abstract readonly processes: readonly Process[];
  private readonly current = new Draws();
  private readonly proposed = new Draws();

  /** Lists all the draws of a pair's alignment. */
  protected abstract listAll(pair: PairView, alignment: Int32Array, draws: Draws): void;
  /** Moves a word to `slot`, and lists the draws that this may change as they were and as they become. */
  protected abstract move(
    pair: PairView,
    alignment: Int32Array,
    position: number,
    slot: number,
    before: Draws,
    after: Draws,
  ): void;

  protected addAlignment(pair: PairView, alignment: Int32Array): void {
    this.current.clear();
    this.listAll(pair, alignment, this.current);
    this.current.add();
  }

  protected resample(pair: PairView, alignment: Int32Array, position: number): number {
    const { weights } = this;
    const { random } = this.context;
    const sourceLength = pair.source.length;
    this.counts.predict(pair, position, weights, 0);
    const from = alignment[position];
    const probability = weights[from];
    const offsetBefore = MAX_SENTENCE_LENGTH - slotBefore(alignment, position);
    const offsetAfter = MAX_SENTENCE_LENGTH + (slotAfter(alignment, position) || sourceLength + 1);
    weights[0] *=
      PROPOSAL_NULL_WEIGHT * PROPOSAL_JUMP_WEIGHTS[offsetBefore + offsetAfter - MAX_SENTENCE_LENGTH];
    let total = weights[0];
    for (let slot = 1; slot <= sourceLength; slot++) {
      weights[slot] *= PROPOSAL_JUMP_WEIGHTS[offsetBefore + slot] * PROPOSAL_JUMP_WEIGHTS[offsetAfter - slot];
      total += weights[slot];
    }
    const slot = sampleSlot(weights, sourceLength + 1, total * random.next());
    if (slot !== from && this.allows(alignment, slot))
      this.acceptOrReject(pair, alignment, position, slot, weights[slot] / weights[from]);
    return probability;
  }

  protected override resampleParameters(): void {
    for (const process of this.processes) process.resampleParameters();
  }

  /** Whether the slot can take one more word. */
  protected allows(_slots: Int32Array, _slot: number): boolean {
    return true;
  }

  /** Takes back a move that was rejected. */
  protected restore(alignment: Int32Array, position: number, slot: number): void {
    alignment[position] = slot;
  }

  /** `proposalRatio` is how much likelier this slot was to be proposed than the present one. */
  private acceptOrReject(
    pair: PairView,
    alignment: Int32Array,
    position: number,
    slot: number,
    proposalRatio: number,
  ): void {
    const { current, proposed } = this;
    const from = alignment[position];
    current.clear();
    proposed.clear();
    this.move(pair, alignment, position, slot, current, proposed);
    current.cancel(proposed);
    const threshold = current.remove() + Math.log(proposalRatio * (1 - this.context.random.next()));
    if (proposed.add(threshold) >= threshold) return;
    proposed.remove();
    current.add();
    this.restore(alignment, position, from);
  }
}
