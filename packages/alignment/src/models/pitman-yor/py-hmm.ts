/**
 * The Pitman-Yor HMM (Gal and Blunsom 2013). Words are translated as in the Pitman-Yor Model 1. With l source
 * words, the jump from the last linked position i′ is drawn from G^l_{i′} ~ PY(G^l_∅), G^l_∅ ~ PY(G₀), where
 * G₀ is one more process that all lengths share. Whether a word goes to NULL is drawn first.
 */
import type { PairView } from "../../em/direction.js";
import { PySampler, slotAfter, slotBefore } from "./metropolis-hastings.js";
import type { Draws } from "./processes/draws.js";
import { anyJump, BackOffChain, type Process } from "./processes/hierarchical-pitman-yor.js";
import { WordTranslations } from "./processes/word-translations.js";

export class PyHmm extends PySampler {
  private readonly translations = new WordTranslations(this.context);
  private readonly jumps = new BackOffChain(2, anyJump, this.context.random);
  private readonly nulls = new BackOffChain(0, () => 1 / 2, this.context.random);
  protected readonly processes: readonly Process[] = [this.translations, this.jumps, this.nulls];

  protected listAll(pair: PairView, slots: Int32Array, draws: Draws): void {
    for (let position = 0; position < slots.length; position++) this.listWord(pair, slots, position, draws);
  }

  protected move(
    pair: PairView,
    slots: Int32Array,
    position: number,
    slot: number,
    before: Draws,
    after: Draws,
  ): void {
    this.listAround(pair, slots, position, before);
    slots[position] = slot;
    this.listAround(pair, slots, position, after);
  }

  /** A word's own draws, and the jump of the next linked word. */
  private listAround(pair: PairView, slots: Int32Array, position: number, draws: Draws): void {
    this.listWord(pair, slots, position, draws);
    const next = slotAfter(slots, position);
    if (next !== 0) this.listJump(pair, slotBefore(slots, position + 1), next, draws);
  }

  private listWord(pair: PairView, slots: Int32Array, position: number, draws: Draws): void {
    const slot = slots[position];
    draws.push(this.translations, pair.cells[position * (pair.source.length + 1) + slot]);
    draws.push(this.nulls, this.nulls.dish(Number(slot === 0)));
    if (slot !== 0) this.listJump(pair, slotBefore(slots, position), slot, draws);
  }

  private listJump({ source }: PairView, from: number, to: number, draws: Draws): void {
    draws.push(this.jumps, this.jumps.dish(to - from, source.length, from));
  }
}
