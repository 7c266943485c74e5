import {
  type CorpusInput,
  type ModelSides,
  type RawPair,
  type ReadOptions,
  readPairsForSides,
} from "@phrasemill/corpus";
import { ModelFile, modelLanguages, wordTranslationsOf } from "@phrasemill/model";

export function sidesOfModel(path: string): ModelSides {
  return {
    path,
    languages: ModelFile.read(path, modelLanguages),
    words: () =>
      ModelFile.read(path, (file) => [file.vocabulary("source").words, file.vocabulary("target").words]),
  };
}

export async function readPairsForModel(
  model: string,
  input: CorpusInput,
  options: ReadOptions = {},
): Promise<RawPair[]> {
  return readPairsForSides(sidesOfModel(model), input, {
    ...options,
    wordList: async () => wordTranslationsOf(model),
  });
}
