import { type AlignerParameters, type CorpusAlignment, TrainedAligner } from "@phrasemill/alignment";
import type { ModelText } from "@phrasemill/engine";
import { FileError, type NumericArray, PhrasemillError } from "@phrasemill/runtime";
import { splitWords, type TextSettings, tokenize } from "@phrasemill/text";
import * as v from "valibot";
import { ModelFile } from "../file/model-file.js";
import { modelText } from "./settings.js";

const typedArray = v.custom<NumericArray>(ArrayBuffer.isView);

/** Returns the words that links count, as they were written. The aligner itself ignores case. */
export function wordsToAlign(line: string, { tokenized, language, orthography }: TextSettings): string[] {
  return tokenized ? splitWords(line) : tokenize(line, language, orthography?.letters);
}

/** A file from `align --save` or from `train` holds an aligner, with the way that its text was split. */
export class StoredAligner extends TrainedAligner {
  private constructor(
    parameters: AlignerParameters,
    readonly text: ModelText,
  ) {
    super(parameters);
  }

  static open(path: string): StoredAligner {
    const aligner = ModelFile.read(path, StoredAligner.inFile);
    if (aligner === undefined)
      throw new FileError(path, "holds no aligner; make one with `train` or `align --save`");
    return aligner;
  }

  static inFile(file: ModelFile): StoredAligner | undefined {
    const { path } = file;
    const parameters = file.component("aligner", v.record(v.string(), v.union([v.number(), typedArray])));
    if (parameters === undefined) return undefined;
    const text = modelText(file);
    try {
      return new StoredAligner(parameters, text);
    } catch (error) {
      if (error instanceof SyntaxError) throw new FileError(path, "the model is damaged");
      throw error instanceof PhrasemillError ? new FileError(path, error.message) : error;
    }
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
