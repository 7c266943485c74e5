import { type ParallelCorpus, ParallelCorpusBuilder } from "@phrasemill/corpus/portable";
import { checkpoint, UsageError } from "@phrasemill/runtime/portable";
import type { AlignOptions } from "../align-options.js";
import type { Sweep } from "../em/alignment-model.js";
import { Direction, indexCorpus } from "../em/direction.js";
import type { WordPair } from "../joint/trained-aligner.js";
import { MODELS, requireTableModels } from "../models/registry.js";
import { parseSchedule, trainSchedule } from "../models/schedule.js";
import { EmRecorder } from "./em-recorder.js";
import type { EmTrace } from "./em-trace.js";
import { shownPart, type WholeTraceLimits } from "./shown-part.js";
import { type StartProbability, startTableDoubts } from "./start-table.js";

const PAIRS_BETWEEN_CHECKPOINTS = 1000;

export interface TraceOptions extends Omit<AlignOptions, "symmetrization" | "threads"> {
  /** `ibm1` by default. */
  aligner?: string;
  /** The target side generates the source side, and so is the trace's source. */
  reverse?: boolean;
  /** Shows only these source words. A corpus of more than a few pairs needs it. */
  words?: readonly string[];
  /** The table to start from, in place of the uniform one. What it does not list is 0. */
  start?: readonly StartProbability[];
}

/** Trains one direction on this thread, exactly as `alignCorpus` does, and returns every iteration's working. */
export async function recordEm(
  input: ParallelCorpus | readonly WordPair[],
  options: TraceOptions & { memoryBytes: number; limits: WholeTraceLimits },
): Promise<EmTrace> {
  const { aligner = "ibm1", hardEm = false, noNull = false, tolerance = 0, seed = 1 } = options;
  const { reverse = false, words, start, signal, memoryBytes, limits } = options;
  if (options.schedule === undefined) requireTableModels([aligner], "a trace");
  const stages = parseSchedule(options.schedule ?? MODELS.get(aligner)?.schedule ?? aligner);
  requireTableModels(
    stages.map(({ model }) => model),
    "a trace",
  );
  if (start !== undefined && words !== undefined)
    throw new UsageError("a start table is for a whole trace, not for chosen words");

  const corpus = "sourceVocabulary" in input ? input : corpusOf(input);
  const vocabularies = [corpus.sourceVocabulary, corpus.targetVocabulary];
  const [source, target] = reverse ? vocabularies.reverse() : vocabularies;
  const direction = new Direction(await indexCorpus(corpus, memoryBytes, signal), reverse);
  const shown = shownPart(direction, source, target, words, limits);
  for (const doubt of startTableDoubts(start ?? [], source, target, noNull)) options.onWarning?.(doubt);
  let visited = 0;
  const sweep: Sweep = async (visit) => {
    for (let number = 0; number < direction.pairCount; number++, visited++) {
      if (number % PAIRS_BETWEEN_CHECKPOINTS === 0) {
        if (number > 0) options.onProgress?.({ stage: "Aligning pairs", done: visited });
        await checkpoint(signal);
      }
      const pair = direction.load(number);
      if (pair !== undefined) visit(pair);
    }
  };
  const recorder = new EmRecorder(direction, shown, { hardEm, noNull, isCut: words !== undefined, start });
  const { model } = await trainSchedule(
    direction,
    { stages, hardEm, noNull, tolerance, seed },
    sweep,
    recorder,
  );
  return recorder.trace(model);
}

function corpusOf(pairs: readonly WordPair[]): ParallelCorpus {
  const builder = new ParallelCorpusBuilder();
  for (const { source, target } of pairs) builder.add(source, target);
  return builder.build();
}
