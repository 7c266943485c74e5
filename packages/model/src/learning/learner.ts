import type { Correction, EntryPair, Languages } from "@phrasemill/engine";
import { UsageError } from "@phrasemill/runtime";
import { ModelFile } from "../file/model-file.js";
import { deleteCorrections, listCorrections, type NewCorrection } from "../parts/corrections.js";
import { decodingSettings, modelLanguages } from "../parts/settings.js";
import { changedPairs, storeChanged } from "./changed-pairs.js";
import { checkPairs } from "./check-pairs.js";
import { CorrectionAligner } from "./correction-aligner.js";

/** Keeps a model file's corrections. Whoever has the file open sees each change with their next task. */
export class Learner {
  readonly languages: Languages;
  private aligner: CorrectionAligner | undefined;

  constructor(private readonly path: string) {
    this.languages = ModelFile.read(path, (file) => {
      decodingSettings(file);
      return modelLanguages(file);
    });
  }

  learn(pairs: readonly EntryPair[]): Correction[] {
    return this.store(this.align(pairs));
  }

  /** The first call loads the aligner, even with no pairs. */
  align(pairs: readonly EntryPair[]): NewCorrection[] {
    const checked = checkPairs("pairs", pairs);
    this.aligner ??= ModelFile.read(this.path, (file) => new CorrectionAligner(file));
    const { aligner } = this;
    const time = new Date().toISOString();
    return checked.map((pair) => ({ ...pair, time, sentences: aligner.align(pair) }));
  } /** A pair that is in force already is not stored again, and gives the correction that it repeats. */
  store(corrections: readonly NewCorrection[], waitMilliseconds?: number): Correction[] {
    if (corrections.length === 0) return [];
    return ModelFile.change(this.path, (file) => storeChanged(file, corrections), waitMilliseconds);
  }

  /** Leaves out the pairs that training or a correction has approved just so. */
  changed<Pair extends EntryPair>(pairs: readonly Pair[]): Pair[] {
    return ModelFile.read(this.path, (file) => changedPairs(file, pairs));
  }

  list(): Correction[] {
    return ModelFile.read(this.path, listCorrections);
  }

  /** Removes these corrections. If some do not exist, it removes none and returns the missing ids. */
  forget(ids: readonly number[], waitMilliseconds?: number): number[] {
    if (!ids.every(Number.isInteger)) throw new UsageError("a correction's id is a whole number");
    return ModelFile.change(this.path, (file) => deleteCorrections(file, ids), waitMilliseconds);
  }
}
