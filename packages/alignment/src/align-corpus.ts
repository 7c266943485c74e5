import type { ParallelCorpus } from "@phrasemill/corpus";
import { type RunOptions, UsageError } from "@phrasemill/runtime";
import { alignByChain } from "./chain.js";
import { alignJointly } from "./joint.js";
import { MODELS } from "./models/registry.js";
import { parseSchedule } from "./models/schedule.js";
import type { ReadOut } from "./read-out.js";
import type { IterationReport, WeightedLinks } from "./results.js";

export const ALIGNER_NAMES: readonly string[] = ["joint", ...MODELS.keys()];

export interface AlignOptions extends RunOptions {
  /** One of ALIGNER_NAMES; `joint` by default. */
  aligner?: string;
  /** A chain of one-way models, such as `ibm1:5,hmm:5`, in place of `aligner`. */
  schedule?: string;
  /** By default `posterior` for `joint`, and `grow-diag-final-and` for the others. */
  symmetrization?: ReadOut;
  hardEm?: boolean;
  /** Ends a one-way model's training once its log-likelihood changes by less than this share. */
  tolerance?: number;
  seed?: number;
  /** The most that the index of word pairs may take. */
  memoryBytes?: number;
}

export interface CorpusAlignment {
  /** A pair with an empty side, or a side past MAX_SENTENCE_LENGTH, has none. */
  links: WeightedLinks;
  iterations: IterationReport[];
  /** Flat, for `ModelFile.putComponent`. */
  parameters: object;
}

/** Learns from a corpus which words translate which, and links the words of each pair. */
export async function alignCorpus(
  corpus: ParallelCorpus,
  options: AlignOptions = {},
): Promise<CorpusAlignment> {
  const { aligner = "joint", hardEm = false, tolerance = 0, seed = 1, memoryBytes = 2 ** 30 } = options;
  if (!ALIGNER_NAMES.includes(aligner)) {
    throw new UsageError(`unknown aligner "${aligner}"; choose from ${ALIGNER_NAMES.join(", ")}`);
  }
  const schedule = options.schedule ?? MODELS.get(aligner)?.schedule;
  const run = { ...options, memoryBytes };
  const aligned =
    schedule === undefined
      ? await alignJointly(corpus, run)
      : await alignByChain(
          corpus,
          { stages: parseSchedule(schedule), hardEm, tolerance, seed },
          options.symmetrization ?? "grow-diag-final-and",
          run,
        );
  return { ...aligned, parameters: { aligner } };
}
