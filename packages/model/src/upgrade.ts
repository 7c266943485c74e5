import { statSync } from "node:fs";
import type { Side } from "@phrasemill/engine";
import {
  type NeuralJointModel,
  type PairwiseOrderModel,
  roundJointModel,
  roundOrderModel,
} from "@phrasemill/feature-models";
import { type LanguageModelTables, quantizeLanguageModel } from "@phrasemill/language-model";
import { copyPhraseTable, type TableLayout } from "@phrasemill/phrase-table";
import { checkpoint, type RunOptions } from "@phrasemill/runtime";
import * as v from "valibot";
import { checkModel } from "./check-model.js";
import { ModelFile } from "./disk/model-file.js";
import { FORMAT_VERSION } from "./file/header.js";
import { asModelError } from "./file/model-errors.js";
import { loadFeatureModel, phraseTableOf } from "./parts/components.js";
import { copyCorrections, countCorrections } from "./parts/corrections.js";
import { HABITS, habitsOf } from "./parts/habits.js";
import { decodingSettings } from "./parts/settings.js";

export interface UpgradeOptions extends RunOptions {
  model: string;
  /** An exact upgrade keeps every score as it is, in a larger file. */
  exact?: boolean;
}

export interface UpgradeReport {
  /** The model had this format. If that is the newest, the file is untouched. */
  formatBefore: number;
  format: number;
  bytesBefore: number;
  bytes: number;
  corrections: number;
  /** The scores were rounded, which can change a translation. */
  quantized: boolean;
}

/** Rewrites a model in the newest format. The file is either as it was or complete. */
export async function upgradeModel(options: UpgradeOptions): Promise<UpgradeReport> {
  const path = options.model;
  // The model is checked first, since the new checksums would vouch for any damage.
  const formatBefore = checkModel(path).format;
  const bytesBefore = statSync(path).size;
  const quantized =
    formatBefore < FORMAT_VERSION &&
    (await ModelFile.create(path, true, async (draft) => {
      draft.freezePredecessor(path);
      const old = ModelFile.open(path);
      try {
        return await draft.transaction(() => copyParts(old, draft, options));
      } catch (error) {
        throw asModelError(error, path);
      } finally {
        old.close();
      }
    }));
  const corrections = ModelFile.read(path, countCorrections);
  const bytes = statSync(path).size;
  return { formatBefore, format: FORMAT_VERSION, bytesBefore, bytes, corrections, quantized };
}

/** Copies a model into a draft, and returns whether it has rounded the scores. */
async function copyParts(old: ModelFile, draft: ModelFile, options: UpgradeOptions): Promise<boolean> {
  const column = (query: string): string[] => old.database.prepare<[], string>(query).pluck().all();
  const settings = column("SELECT name FROM settings WHERE name != 'checksums'");
  for (const name of settings.filter(isInUse)) draft.putSetting(name, old.setting(name, v.unknown()));
  for (const side of column("SELECT DISTINCT side FROM words") as Side[])
    draft.putVocabulary(side, old.vocabulary(side));
  copyCorrections(old, draft);

  // The files of `align --save` and `lexicon train` hold no translator.
  const decoding = settings.includes("decoding") ? decodingSettings(old) : undefined;
  const quantize = decoding !== undefined && old.format === 1 && !options.exact && wasPruned(old);
  for (const name of column("SELECT DISTINCT component FROM arrays").filter(isInUse)) {
    const { paged = [] } = old.pagedComponent(name, v.looseObject({})) ?? {};
    const fields =
      quantize && decoding.trainedFeatures.includes(name)
        ? await quantizedFeature(old, name)
        : old.component(name, v.looseObject({}));
    draft.putComponent(
      name,
      fields as object,
      paged.map((array) => array.name),
    );
    await checkpoint(options.signal);
  }
  if (decoding !== undefined) {
    const copy = (layout: TableLayout): Promise<TableLayout> =>
      copyPhraseTable(phraseTableOf(old, layout), draft.database, { ...options, quantize });
    for (const view of decoding.unitViews ?? []) await copy(view.layout);
    draft.putSetting("decoding", {
      ...decoding,
      needsReordering: undefined,
      layout: await copy(decoding.layout),
    });
    draft.putSetting(HABITS, habitsOf(old));
  }
  return quantize;
}

/** Format 2 has counts of character n-grams, which nothing reads any more. */
function isInUse(name: string): boolean {
  return name !== "ngram-counts";
}

/** Whoever imported a model, or trained it without pruning, wants its very numbers. */
function wasPruned(file: ModelFile): boolean {
  const { refinements = [] } = file.setting("recipe", v.object({ refinements: v.array(v.string()) })) ?? {};
  return refinements.includes("phrase-pruning") && refinements.includes("ngram-pruning");
}

async function quantizedFeature(file: ModelFile, name: string): Promise<object> {
  const { model } = loadFeatureModel(file, name);
  if (name === "word-choice") return roundJointModel(model as NeuralJointModel);
  if (name === "word-order") return roundOrderModel(model as PairwiseOrderModel);
  // All other features of format 1 are n-gram models.
  return { ...model, ...(await quantizeLanguageModel(model as LanguageModelTables)) };
}
