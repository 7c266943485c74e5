import { UsageError } from "@phrasemill/runtime";
import { ModelFile } from "../model/model-file.js";
import { decodingSettings, type Languages, modelLanguages } from "../model/model-settings.js";
import { checkPairs } from "./check-pairs.js";
import type { Correction, TextPair } from "./correction.js";
import { CorrectionAligner } from "./correction-aligner.js";
import { deleteCorrections, insertCorrections, listCorrections } from "./correction-table.js";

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

  /** The first call loads the aligner, even with no pairs. */
  learn(pairs: readonly TextPair[]): Correction[] {
    const checked = checkPairs("pair", pairs);
    this.aligner ??= ModelFile.read(this.path, (file) => new CorrectionAligner(file));
    if (checked.length === 0) return [];
    const { aligner } = this;
    const time = new Date().toISOString();
    const corrections = checked.map((pair) => ({ ...pair, time, sentences: aligner.align(pair) }));
    return ModelFile.change(this.path, (file) => insertCorrections(file, corrections));
  }

  list(): Correction[] {
    return ModelFile.read(this.path, listCorrections);
  }

  /** Removes all of these corrections; or none, if some do not exist, and then returns their ids. */
  forget(ids: readonly number[]): number[] {
    if (!ids.every(Number.isInteger)) throw new UsageError("a correction's id is a whole number");
    return ModelFile.change(this.path, (file) => deleteCorrections(file, ids));
  }
}
