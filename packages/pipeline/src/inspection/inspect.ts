import { statSync } from "node:fs";
import { FIRST_WORD } from "@phrasemill/corpus";
import { CurrentTables, type Languages, type PhraseEntry, phraseEntries } from "@phrasemill/engine";
import {
  countCorrections,
  decodingSettings,
  ModelFile,
  modelLanguages,
  modelText,
  phraseTableOf,
  readerOf,
  shareModel,
} from "@phrasemill/model";
import { TextCodec } from "@phrasemill/text";
import {
  type Recipe,
  storedPlan,
  storedReport,
  type TrainingPlan,
  type TrainingReport,
} from "@phrasemill/training";
import * as v from "valibot";

/** Returns the stored translations of a phrase, likeliest first. */
export function lookUpPhrase(path: string, text: string): PhraseEntry[] {
  return ModelFile.read(path, (file) => {
    const reader = readerOf(
      file,
      shareModel(file, { ...decodingSettings(file), trainedFeatures: [], unitViews: undefined }, false),
    );
    const { source, target } = reader.text;
    // Truecasing takes the first word for the start of a sentence, which a phrase need not be.
    return phraseEntries(new CurrentTables(reader), [
      new TextCodec(source, target).sourceWords(text).join(" "),
      text,
    ]);
  });
}

export interface ModelInfo {
  format: number;
  bytes: number;
  languages: Languages;
  tokenized: boolean;
  sourceWords: number;
  targetWords: number;
  sourcePhrases: number;
  corrections: number;
  beam: number;
  distortionLimit: number;
  weights: Readonly<Record<string, number>>;
  /** An imported model has no recipe, plan or report. */
  recipe?: Recipe;
  /** An older model may have no plan. */
  plan?: TrainingPlan;
  report?: Omit<TrainingReport, "modelBytes">;
}

export function modelInfo(path: string): ModelInfo {
  return ModelFile.read(path, (file) => {
    const { beam, distortionLimit, weights, layout } = decodingSettings(file);
    return {
      format: file.format,
      bytes: statSync(path).size,
      languages: modelLanguages(file),
      tokenized: modelText(file).source.tokenized,
      sourceWords: file.vocabulary("source").size - FIRST_WORD,
      targetWords: file.vocabulary("target").size - FIRST_WORD,
      sourcePhrases: phraseTableOf(file, layout).count(),
      corrections: countCorrections(file),
      beam,
      distortionLimit,
      weights,
      recipe: file.setting("recipe", v.object({ refinements: v.array(v.string()) })) as Recipe | undefined,
      plan: file.setting("plan", storedPlan),
      report: file.setting("report", storedReport),
    };
  });
}
