/** Tunes a trained model again with fewer features, which spares an ablation the rest of training. */

import type { DecodingSettings, TextPair } from "@phrasemill/engine";
import { decodingSettings, ModelFile, textCodec } from "@phrasemill/model";
import { FileError, type RunOptions } from "@phrasemill/runtime";
import { TRAINERS } from "./features/trainers.js";
import { type Refinement, recipeFor } from "./options.js";
import { storedPlan } from "./plan.js";
import { tuneModel } from "./tuning/tune-model.js";
import { tuningPlan } from "./tuning/tune-weights.js";

export interface RetuneOptions extends RunOptions {
  /** The model must have no views in units. Its settings are replaced. */
  model: string;
  dev: readonly TextPair[];
  without: readonly Refinement[];
  seed: number;
}

const SWITCHED: readonly string[] = ["pair-evidence", "fuzzy-matches", "unknown-word-repair", "consensus"];

/** Says whether a refinement can be left out of a model that was trained with it. The others shape its tables. */
export function isRemovable(refinement: Refinement): boolean {
  return SWITCHED.includes(refinement) || TRAINERS.some(({ name }) => name === refinement);
}

export async function retune(options: RetuneOptions): Promise<void> {
  const { model, dev, without } = options;
  const keeps = (name: string): boolean => !without.includes(name as Refinement);
  const file = ModelFile.open(model);
  let settings: DecodingSettings;
  try {
    const trained = decodingSettings(file);
    const untuned: DecodingSettings = {
      ...trained,
      trainedFeatures: trained.trainedFeatures.filter(keeps),
      usesPairEvidence: trained.usesPairEvidence && keeps("pair-evidence"),
      usesFuzzyMatches: trained.usesFuzzyMatches && keeps("fuzzy-matches"),
      repairs: keeps("unknown-word-repair") ? trained.repairs : "none",
    };
    const codec = textCodec(file);
    const pairs = dev
      .map(({ source, target }) => ({ source: codec.sourceWords(source), target: codec.targetWords(target) }))
      .filter(({ source, target }) => source.length > 0 && target.length > 0);
    const stored = file.setting("plan", storedPlan);
    if (stored === undefined) throw new FileError(model, "holds no plan of training; train it again");
    const plan = tuningPlan(recipeFor(options), stored);
    ({ settings } = await tuneModel(file, untuned, { pairs, isHeldOut: undefined }, plan, options));
  } finally {
    file.close();
  }
  ModelFile.change(model, (changed) => changed.putSetting("decoding", settings));
}
