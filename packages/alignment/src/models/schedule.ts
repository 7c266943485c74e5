import { UsageError } from "@phrasemill/runtime";
import { Random } from "@phrasemill/statistics";
import type { Direction } from "../direction.js";
import type { IterationReport } from "../results.js";
import { TranslationTable } from "../translation-table.js";
import type { AlignmentModel, Sweep } from "./model.js";
import { MODELS } from "./registry.js";

export interface Stage {
  model: string;
  iterations: number;
}

export interface ChainSettings {
  stages: Stage[];
  hardEm: boolean;
  /** A stage ends early once an iteration changes the log-likelihood by less than this share of it. */
  tolerance: number;
  seed: number;
}

export type { Sweep };

/** Reads a chain such as `ibm1:5,hmm:5`. */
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

/** Trains one direction's models in turn, each starting from the one before it. */
export async function trainChain(
  direction: Direction,
  settings: ChainSettings,
  sweep: Sweep,
): Promise<{ model: AlignmentModel; iterations: IterationReport[] }> {
  const table = new TranslationTable(direction);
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
    await model.start?.(sweep);
    let before = Number.NEGATIVE_INFINITY;
    for (let iteration = 1; iteration <= stage.iterations; iteration++) {
      let logLikelihood = 0;
      await sweep((pair) => {
        logLikelihood += model.expect(pair);
      });
      model.maximize();
      iterations.push({
        model: stage.model,
        direction: direction.isReverse ? "reverse" : "forward",
        iteration,
        logLikelihood,
      });
      if (Math.abs(logLikelihood - before) < settings.tolerance * Math.abs(logLikelihood)) break;
      before = logLikelihood;
    }
    model.finish?.();
    previous = model;
  }
  if (previous === undefined) throw new UsageError("the schedule is empty");
  return { model: previous, iterations };
}
