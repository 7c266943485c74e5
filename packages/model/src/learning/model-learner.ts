import type { Correction, EntryPair, Languages } from "@phrasemill/engine";
import { UsageError } from "@phrasemill/runtime/portable";
import type { ModelData } from "../file/model-data.js";
import {
  deleteCorrections,
  insertCorrections,
  listCorrections,
  type NewCorrection,
} from "../parts/corrections.js";
import { decodingSettings, modelLanguages } from "../parts/settings.js";
import { changedPairs, KnownCorrections, repeatedBy, storeChanged } from "./changed-pairs.js";
import { checkPairs } from "./check-pairs.js";
import { CorrectionAligner } from "./correction-aligner.js";

/** A host lends its model through this. A change is made whole or not at all. */
export interface ModelAccess {
  read<Result>(use: (file: ModelData) => Result): Result;
  change<Result>(write: (file: ModelData) => Result, waitMilliseconds?: number): Result;
}

/** Keeps a model's corrections. */
export class ModelLearner {
  readonly languages: Languages;
  private readonly known = new KnownCorrections();
  private aligner: CorrectionAligner | undefined;

  constructor(private readonly model: ModelAccess) {
    this.languages = model.read((file) => {
      decodingSettings(file);
      return modelLanguages(file);
    });
  }

  learn(pairs: readonly EntryPair[]): Correction[] {
    return this.store(this.align(pairs));
  }

  /** The first call loads the aligner and the stored corrections, even with no pairs. */
  align(pairs: readonly EntryPair[]): NewCorrection[] {
    const checked = checkPairs("pairs", pairs);
    this.aligner ??= this.model.read((file) => {
      this.known.catchUp(file);
      return new CorrectionAligner(file);
    });
    const { aligner } = this;
    const time = new Date().toISOString();
    return checked.map((pair) => ({ ...pair, time, sentences: aligner.align(pair) }));
  }

  /** A pair that is in force already is not stored again, and gives the correction that it repeats. */
  store(corrections: readonly NewCorrection[], waitMilliseconds?: number): Correction[] {
    if (corrections.length === 0) return [];
    return this.model.change((file) => storeChanged(file, corrections, this.known), waitMilliseconds);
  }

  /** Gives for each pair the correction that `learn` would answer with instead of storing it, if there is one. */
  repeated(pairs: readonly EntryPair[]): (Correction | undefined)[] {
    const aligned = this.align(pairs);
    return this.model.read((file) => repeatedBy(file, aligned, this.known));
  }

  /** Learns corrections that a host has stored elsewhere, with their ids and times. The ids must be above all others. */
  restore(corrections: readonly Correction[]): void {
    if (corrections.length === 0) return;
    const aligned = this.align(corrections).map((pair, at) => ({ ...pair, time: corrections[at].time }));
    this.model.change((file) =>
      insertCorrections(
        file,
        aligned,
        corrections.map(({ id }) => id),
      ),
    );
  }

  /** Leaves out the pairs that training or a correction has approved just so. */
  changed<Pair extends EntryPair>(pairs: readonly Pair[]): Pair[] {
    return this.model.read((file) => changedPairs(file, pairs));
  }

  list(): Correction[] {
    return this.model.read(listCorrections);
  }

  /** Removes these corrections. If some do not exist, it removes none and returns the missing ids. */
  forget(ids: readonly number[], waitMilliseconds?: number): number[] {
    if (!ids.every(Number.isInteger)) throw new UsageError("a correction's id is a whole number");
    return this.model.change((file) => deleteCorrections(file, ids), waitMilliseconds);
  }
}
