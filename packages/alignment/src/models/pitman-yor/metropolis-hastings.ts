/**
 * Metropolis-Hastings for the Pitman-Yor models in which a link takes part in several draws. Scoring every
 * slot through the back-off chains would be slow, so a slot is proposed from plain link counts and nearness
 * to the neighbouring words' links, and only that one is scored by the model.
 */
import type { PairView } from "../../em/direction.js";
import { slotAt } from "../../em/rows.js";
import { MAX_SENTENCE_LENGTH } from "../../links/limits.js";
import { Sampler } from "./collapsed-sampler.js";
import { Draws } from "./processes/draws.js";
import type { Process } from "./processes/hierarchical-pitman-yor.js";

const NEAR_POWER = 1.5;
const NULL_NEARNESS = 0.2;
/** By jump + MAX_SENTENCE_LENGTH; a step of one ahead is likeliest. */
const NEARNESS = Float64Array.from(
  { length: 2 * MAX_SENTENCE_LENGTH + 2 },
  (_, index) => (1 + Math.abs(index - MAX_SENTENCE_LENGTH - 1)) ** -NEAR_POWER,
);

/** The slot of the nearest linked word before a position, or 0. */
export function slotBefore(slots: Int32Array, position: number): number {
  for (let before = position - 1; before >= 0; before--) if (slots[before] !== 0) return slots[before];
  return 0;
}

/** The slot of the nearest linked word after a position, or 0. */
export function slotAfter(slots: Int32Array, position: number): number {
  for (let after = position + 1; after < slots.length; after++) if (slots[after] !== 0) return slots[after];
  return 0;
}

export abstract class PySampler extends Sampler {
  protected abstract readonly processes: readonly Process[];
  private readonly present = new Draws();
  private readonly proposed = new Draws();

  /** Lists all the draws of a pair's alignment. */
  protected abstract listAll(pair: PairView, slots: Int32Array, draws: Draws): void;
  /** Moves a word to `slot`, and lists the draws that this may change as they were and as they become. */
  protected abstract move(
    pair: PairView,
    slots: Int32Array,
    position: number,
    slot: number,
    before: Draws,
    after: Draws,
  ): void;

  protected admit(pair: PairView, slots: Int32Array): void {
    this.present.clear();
    this.listAll(pair, slots, this.present);
    this.present.add();
  }

  protected redraw(pair: PairView, slots: Int32Array, position: number): number {
    const { weights } = this;
    const { random } = this.context;
    const sources = pair.source.length;
    this.counts.predict(pair, position, weights, 0);
    const from = slots[position];
    const probability = weights[from];
    const back = MAX_SENTENCE_LENGTH - slotBefore(slots, position);
    const ahead = MAX_SENTENCE_LENGTH + (slotAfter(slots, position) || sources + 1);
    weights[0] *= NULL_NEARNESS * NEARNESS[back + ahead - MAX_SENTENCE_LENGTH];
    let total = weights[0];
    for (let slot = 1; slot <= sources; slot++) {
      weights[slot] *= NEARNESS[back + slot] * NEARNESS[ahead - slot];
      total += weights[slot];
    }
    const slot = slotAt(weights, sources + 1, total * random.next());
    if (slot !== from && this.allows(slots, slot))
      this.propose(pair, slots, position, slot, weights[slot] / weights[from]);
    return probability;
  }

  protected override resampleParameters(): void {
    for (const process of this.processes) process.resampleParameters();
  }

  /** Whether the slot can take one more word. */
  protected allows(_slots: Int32Array, _slot: number): boolean {
    return true;
  }

  /** Takes back a move that was refused. */
  protected restore(slots: Int32Array, position: number, slot: number): void {
    slots[position] = slot;
  }

  /** `odds` is how much likelier this slot was to be proposed than the present one. */
  private propose(pair: PairView, slots: Int32Array, position: number, slot: number, odds: number): void {
    const { present, proposed } = this;
    const from = slots[position];
    present.clear();
    proposed.clear();
    this.move(pair, slots, position, slot, present, proposed);
    present.cancel(proposed);
    const needed = present.remove() + Math.log(odds * (1 - this.context.random.next()));
    if (proposed.add(needed) >= needed) return;
    proposed.remove();
    present.add();
    this.restore(slots, position, from);
  }
}
