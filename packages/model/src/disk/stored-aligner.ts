import { type AlignerParameters, type CorpusAlignment, TrainedAligner } from "@phrasemill/alignment";
import type { ModelText } from "@phrasemill/engine";
import { FileError } from "@phrasemill/runtime";
import { loadAligner } from "../parts/aligner.js";
import { modelText } from "../parts/settings.js";
import { ModelFile } from "./model-file.js";

/** A file from `align --save` or from `train` holds an aligner, with the way that its text was split. */
export class StoredAligner extends TrainedAligner {
  private constructor(
    parameters: AlignerParameters,
    readonly text: ModelText,
  ) {
    super(parameters);
  }

  static open(path: string): StoredAligner {
    const aligner = ModelFile.read(path, (file) =>
      loadAligner(file, (parameters) => new StoredAligner(parameters, modelText(file))),
    );
    if (aligner === undefined)
      throw new FileError(path, "holds no aligner; make one with `train` or `align --save`");
    return aligner;
  }

  /** Writes the aligner that `learn` returns. A path that cannot be written fails before `learn` starts. */
  static create(
    path: string,
    force: boolean,
    text: ModelText,
    learn: () => Promise<CorpusAlignment>,
  ): Promise<CorpusAlignment> {
    return ModelFile.create(path, force, async (file) => {
      const learnt = await learn();
      file.putSetting("text", text);
      file.putComponent("aligner", await learnt.parameters());
      return learnt;
    });
  }
}
