/**
 * What the Pitman-Yor Models 3 and 4 share (Gal and Blunsom 2013). Each source word draws a sequence of
 * target words. After each of those, H^NF_l ~ PY(H^NF_∅) decides whether NULL adds a word from H^NT, and
 * NULL's φ₀ words are placed with C(m − φ₀, φ₀) / φ₀!.
 */

import type { ModelContext } from "../../em/alignment-model.js";
import type { PairView } from "../../em/direction.js";
import {
  Cepts,
  type DistortionScope,
  END_OF_CEPT,
  LOG_FACTORIALS,
  logNullInsertions,
} from "../classic/fertility/cepts.js";
import { limitNullLinks } from "../classic/fertility/initial-alignment.js";
import { MetropolisHastingsSampler } from "./metropolis-hastings.js";
import type { Draws } from "./processes/draws.js";
import { HierarchicalPitmanYor, type Process } from "./processes/hierarchical-pitman-yor.js";
import { SequenceTranslations } from "./processes/sequence-translations.js";

export abstract class PyFertilityModel extends MetropolisHastingsSampler {
  protected readonly cepts: Cepts;
  protected readonly processes: Process[];
  private readonly sequences = new SequenceTranslations(this.context);
  private readonly insertions = new HierarchicalPitmanYor(1, () => 1 / 2, this.context.random);
  private readonly nullWords = new HierarchicalPitmanYor(
    0,
    () => 1 / this.context.direction.targetVocabularySize,
    this.context.random,
  );

  constructor(context: ModelContext, scope: DistortionScope, prior?: number) {
    super(context, prior);
    this.cepts = new Cepts(scope);
    this.processes = [this.sequences, this.insertions, this.nullWords];
  }

  /** Lists the distortion draws of a source word's cept, which is not empty. */
  protected abstract listDistortions(pair: PairView, slot: number, draws: Draws): void;

  protected listAll(pair: PairView, alignment: Int32Array, draws: Draws): void {
    const { cepts } = this;
    cepts.load(pair.source.length, alignment);
    for (let slot = 1; slot <= pair.source.length; slot++) {
      this.sequences.list(pair.source[slot - 1], pair.target, cepts, slot, draws);
      if (cepts.fertilities[slot] > 0) this.listDistortions(pair, slot, draws);
    }
    for (let position = cepts.heads[0]; position !== END_OF_CEPT; position = cepts.next[position]) {
      draws.push(this.nullWords, this.nullWords.dish(pair.target[position]));
    }
    this.listInsertions(pair, cepts.fertilities[0], alignment.length - 2 * cepts.fertilities[0], draws);
  }

  protected override addAlignment(pair: PairView, alignment: Int32Array): void {
    limitNullLinks(this.context, pair, alignment);
    super.addAlignment(pair, alignment);
  }

  protected move(
    pair: PairView,
    alignment: Int32Array,
    position: number,
    slot: number,
    before: Draws,
    after: Draws,
  ): void {
    const { cepts } = this;
    if (cepts.alignment !== alignment) cepts.load(pair.source.length, alignment);
    const affected = cepts.findAffected(alignment[position], slot);
    this.listAffected(pair, position, affected, before);
    cepts.move(position, slot);
    this.listAffected(pair, position, affected, after);
  }

  protected override allows(alignment: Int32Array, slot: number): boolean {
    if (slot !== 0) return true;
    let nullFertility = 1;
    for (let position = 0; position < alignment.length; position++)
      if (alignment[position] === 0) nullFertility++;
    return 2 * nullFertility <= alignment.length;
  }

  protected override restore(_slots: Int32Array, position: number, slot: number): void {
    this.cepts.move(position, slot);
  }

  /** The first two affected slots are those that the word moves between; the others only change in distortion. */
  private listAffected(pair: PairView, position: number, affected: number, draws: Draws): void {
    const { cepts } = this;
    for (let index = 0; index < affected; index++) {
      const slot = cepts.affected[index];
      if (slot !== 0) {
        if (index < 2) this.sequences.list(pair.source[slot - 1], pair.target, cepts, slot, draws);
        if (cepts.fertilities[slot] > 0) this.listDistortions(pair, slot, draws);
      } else if (cepts.alignment[position] === 0) {
        draws.push(this.nullWords, this.nullWords.dish(pair.target[position]));
        this.listInsertions(pair, 1, 0, draws);
      } else {
        // Both this word and the one that it would have followed go without an insertion.
        this.listInsertions(pair, 0, 2, draws);
      }
    }
  }

  private listInsertions(
    { source, target }: PairView,
    inserted: number,
    skipped: number,
    draws: Draws,
  ): void {
    const { insertions } = this;
    const nullFertility = this.cepts.fertilities[0];
    for (let index = 0; index < inserted + skipped; index++) {
      draws.push(insertions, insertions.dish(Number(index < inserted), source.length));
    }
    draws.logFactor += logNullInsertions(target.length, nullFertility) - LOG_FACTORIALS[nullFertility];
  }
}
