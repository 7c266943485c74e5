import type { ParallelCorpus } from "@phrasemill/corpus";
import { memoryLimit, type RunOptions, UsageError } from "@phrasemill/runtime";
import { alignJointly, parametersFromLinks } from "./joint/align-jointly.js";
import { alignBySchedule } from "./models/align-by-schedule.js";
import { MODELS, requireTableModels } from "./models/registry.js";
import { parseSchedule } from "./models/schedule.js";
import type { CorpusAlignment } from "./results.js";
import type { LinkDecoding } from "./symmetrization/link-decoding.js";

export const ALIGNER_NAMES: readonly string[] = ["joint", ...MODELS.keys()];

export interface AlignOptions extends RunOptions {
  /** One of ALIGNER_NAMES; `joint` by default. */
  aligner?: string;
  /** One-way models and their iterations, such as `ibm1:5,hmm:5`, in place of `aligner`. */
  schedule?: string;
  /** By default `posterior` for `joint`, and `grow-diag-final-and` for the others. */
  symmetrization?: LinkDecoding;
  hardEm?: boolean;
  /** Leaves out the NULL word, as textbook examples do. For the classic and variational Bayes models. */
  noNull?: boolean;
  /** Ends a one-way model's training once its log-likelihood changes by less than this share. */
  tolerance?: number;
  seed?: number;
  /** The most that the one-way models' index of word pairs may take. `joint` needs no index. */
  memoryBytes?: number;
}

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
