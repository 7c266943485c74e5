/**
 * The Pitman-Yor HMM (Gal and Blunsom 2013). Words are translated as in the Pitman-Yor Model 1. With l source
 * words, the jump from the last linked position i′ is drawn from G^l_{i′} ~ PY(G^l_∅), G^l_∅ ~ PY(G₀), where
 * G₀ is one more process that all lengths share. Whether a word goes to NULL is drawn first.
 */
import type { PairView } from "../../em/direction.js";
import { MetropolisHastingsSampler, slotAfter, slotBefore } from "./metropolis-hastings.js";
import type { Draws } from "./processes/draws.js";
import { HierarchicalPitmanYor, type Process, signedJumpBase } from "./processes/hierarchical-pitman-yor.js";
import { WordTranslations } from "./processes/word-translations.js";

export class PyHmm extends MetropolisHastingsSampler {
  private readonly translations = new WordTranslations(this.context);
  private readonly jumps = new HierarchicalPitmanYor(2, signedJumpBase, this.context.random);
  private readonly nulls = new HierarchicalPitmanYor(0, () => 1 / 2, this.context.random);
  protected readonly processes: readonly Process[] = [this.translations, this.jumps, this.nulls];

  protected listAll(pair: PairView, alignment: Int32Array, draws: Draws): void {
    for (let position = 0; position < alignment.length; position++)
      this.listWord(pair, alignment, position, draws);
  }

  protected move(
    pair: PairView,
    alignment: Int32Array,
    position: number,
    slot: number,
    before: Draws,
    after: Draws,
  ): void {
    this.listAround(pair, alignment, position, before);
    alignment[position] = slot;
    this.listAround(pair, alignment, position, after);
  }

  /** A word's own draws, and the jump of the next linked word. */
  private listAround(pair: PairView, alignment: Int32Array, position: number, draws: Draws): void {
    this.listWord(pair, alignment, position, draws);
    const next = slotAfter(alignment, position);
    if (next !== 0) this.listJump(pair, slotBefore(alignment, position + 1), next, draws);
  }

  private listWord(pair: PairView, alignment: Int32Array, position: number, draws: Draws): void {
    const slot = alignment[position];
    draws.push(this.translations, pair.cells[position * (pair.source.length + 1) + slot]);
    draws.push(this.nulls, this.nulls.dish(Number(slot === 0)));
    if (slot !== 0) this.listJump(pair, slotBefore(alignment, position), slot, draws);
  }

  private listJump({ source }: PairView, from: number, to: number, draws: Draws): void {
    draws.push(this.jumps, this.jumps.dish(to - from, source.length, from));
  }
}
