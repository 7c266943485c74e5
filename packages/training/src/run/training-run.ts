/** The stages of one training run share this state. */

import type { ModelFile } from "@phrasemill/model";
import type { TableSummary } from "@phrasemill/phrase-table";
import type { RunOptions } from "@phrasemill/runtime";
import type { TrainingInputs } from "../inputs/inputs.js";
import type { Recipe } from "../options.js";
import type { TrainingPlan } from "../plan.js";
import type { RamBudget } from "./ram-budget.js";
import type { Stages } from "./stages.js";

export interface TrainingRun {
  file: ModelFile;
  stages: Stages;
  inputs: TrainingInputs;
  recipe: Recipe;
  /** Until the corpus is aligned, the plan is a first guess. */
  plan: TrainingPlan;
  options: RunOptions & RamBudget;
}

/** This suffix ends the name of a stage that runs again once the held-out pairs are back. */
export const ALL_PAIRS = ", all pairs";

export interface WordTables {
  table: TableSummary;
  features: string[];
}
