import { UsageError } from "@phrasemill/runtime/portable";
import { Random } from "@phrasemill/statistics";
import type { AlignmentModel, Sweep } from "../em/alignment-model.js";
import type { Direction } from "../em/direction.js";
import { type EmSteps, runEm } from "../em/run-em.js";
import { TranslationTable } from "../em/translation-table.js";
import type { IterationReport } from "../results.js";
import { MODELS } from "./registry.js";

export interface Stage {
  model: string;
  iterations: number;
}

export interface ScheduleSettings {
  stages: Stage[];
  hardEm: boolean;
  /** Leaves out the NULL word, so that every word gets a link. */
  noNull?: boolean;
  /** A stage ends early once an iteration changes the log-likelihood by less than this share of it. */
  tolerance: number;
  seed: number;
}

/** Reads a training schedule such as `ibm1:5,hmm:5`. */
export function parseSchedule(text: string): Stage[] {
  return text.split(",").map((part) => {
    const [, model, iterations] = /^\s*([^:]+):([1-9]\d{0,3})\s*$/.exec(part) ?? [];
    if (model === undefined) throw new UsageError(`"${part}" in the schedule is not a step such as ibm1:5`);
    if (!MODELS.has(model)) {
      throw new UsageError(
        `unknown model "${model}" in the schedule; choose from ${[...MODELS.keys()].join(", ")}`,
      );
    }
    return { model, iterations: Number(iterations) };
  });
}

/** Watches a schedule's training. */
export interface ScheduleObserver {
  /** Comes before the first model. */
  start(table: TranslationTable): void;
  /** Returns what EM runs in the model's place. */
  watch(model: AlignmentModel, name: string): EmSteps;
}

/** Trains one direction's models in turn, each starting from the one before it. */
export async function trainSchedule(
  direction: Direction,
  settings: ScheduleSettings,
  sweep: Sweep,
  observer?: ScheduleObserver,
): Promise<{ model: AlignmentModel; iterations: IterationReport[] }> {
  const table = new TranslationTable(direction, !settings.noNull);
  observer?.start(table);
  const random = new Random(settings.seed, Number(direction.isReverse));
  const iterations: IterationReport[] = [];
  let previous: AlignmentModel | undefined;
  for (const stage of settings.stages) {
    const model = MODELS.get(stage.model)?.create({
      direction,
      table,
      previous,
      hardEm: settings.hardEm,
      random,
    });
    if (model === undefined) throw new UsageError(`unknown model "${stage.model}"`);
    const watched = observer?.watch(model, stage.model) ?? model;
    const logLikelihoods = await runEm(watched, sweep, stage.iterations, settings.tolerance);
    for (const [index, logLikelihood] of logLikelihoods.entries()) {
      iterations.push({
        model: stage.model,
        direction: direction.isReverse ? "reverse" : "forward",
        iteration: index + 1,
        logLikelihood,
      });
    }
    previous = model;
  }
  if (previous === undefined) throw new UsageError("the schedule is empty");
  return { model: previous, iterations };
}
