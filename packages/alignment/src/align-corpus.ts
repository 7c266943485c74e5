import type { ParallelCorpus } from "@phrasemill/corpus";
import { memoryLimit, UsageError } from "@phrasemill/runtime";
import type { AlignOptions } from "./align-options.js";
import { alignJointly, parametersFromLinks } from "./joint/align-jointly.js";
import { alignBySchedule } from "./models/align-by-schedule.js";
import { MODELS, requireTableModels } from "./models/registry.js";
import { parseSchedule } from "./models/schedule.js";
import type { CorpusAlignment } from "./results.js";

export const ALIGNER_NAMES: readonly string[] = ["joint", ...MODELS.keys()];

export function defaultIndexBytes(): number {
  return Math.min(2 ** 30, (memoryLimit() ?? Infinity) / 4);
}

/** Learns from a corpus which words translate which, and links the words of each pair. */
export async function alignCorpus(
  corpus: ParallelCorpus,
  options: AlignOptions = {},
): Promise<CorpusAlignment> {
  const { aligner = "joint", hardEm = false, noNull = false, tolerance = 0, seed = 1 } = options;
  const { memoryBytes = defaultIndexBytes() } = options;
  if (!ALIGNER_NAMES.includes(aligner)) {
    throw new UsageError(`unknown aligner "${aligner}"; choose from ${ALIGNER_NAMES.join(", ")}`);
  }
  const schedule = options.schedule ?? MODELS.get(aligner)?.schedule;
  if (schedule === undefined && (hardEm || tolerance > 0)) {
    throw new UsageError(
      "hard EM and a tolerance are for the one-way models, such as hmm, and not for joint",
    );
  }
  const stages = schedule === undefined ? undefined : parseSchedule(schedule);
  if (noNull) requireTableModels(stages?.map(({ model }) => model) ?? [aligner], "leaving out NULL");
  if (stages === undefined) return alignJointly(corpus, options.symmetrization ?? "posterior", options);
  const { links, iterations } = await alignBySchedule(
    corpus,
    { stages, hardEm, noNull, tolerance, seed },
    options.symmetrization ?? "grow-diag-final-and",
    { ...options, memoryBytes },
  );
  return { links, iterations, parameters: () => parametersFromLinks(corpus, links, options.signal) };
}
