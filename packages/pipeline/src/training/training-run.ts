/** What the stages of one training run share. */
import type { RunOptions } from "@phrasemill/runtime";
import type { ModelFile } from "../model/model-file.js";
import type { TrainingInputs } from "./inputs.js";
import type { MemoryPlan } from "./memory-plan.js";
import type { Recipe } from "./options.js";
import type { Stages } from "./stages.js";

export interface TrainingRun {
  file: ModelFile;
  stages: Stages;
  inputs: TrainingInputs;
  recipe: Recipe;
  options: RunOptions & MemoryPlan;
}

/** Ends the name of a stage that runs again once the held-out pairs are back. */
export const ALL_PAIRS = ", all pairs";
