import type { ParallelCorpus, SentencePairs } from "@phrasemill/corpus";
import {
  builtFile,
  type RunOptions,
  sharedArray,
  threadCount,
  UsageError,
  WorkerPool,
} from "@phrasemill/runtime";
import { buildCellIndex } from "../../em/cell-index.js";
import type { IndexedCorpus } from "../../em/direction.js";
import type { Lexicon } from "../lexicon.js";
import type * as tasks from "./restart.worker.js";
import type { LexiconIteration, RestartResult } from "./restart.worker.js";
import { type BySet, LEXICON_DEFAULTS, type LexiconChoices, lexiconSettings } from "./settings.js";

export interface LexiconOptions extends LexiconChoices, RunOptions {
  iterations?: number;
  /** Trains from the seeds `seed`, `seed` + 1… and keeps the best. */
  restarts?: number;
  seed?: number;
  /** Pairs in the corpus' word ids. They choose among the restarts; without them the objective does. */
  heldOut?: SentencePairs;
}

export interface LexiconReport {
  featureCounts: BySet;
  restarts: { seed: number; iterations: LexiconIteration[] }[];
  keptSeed: number;
}

const INDEX_BYTES = 2 ** 29;

export async function indexCorpus(corpus: ParallelCorpus, signal?: AbortSignal): Promise<IndexedCorpus> {
  const { source, target } = corpus;
  const sourceVocabularySize = corpus.sourceVocabulary.size;
  const index = await buildCellIndex(corpus, sourceVocabularySize, INDEX_BYTES, signal);
  return { source, target, sourceVocabularySize, targetVocabularySize: corpus.targetVocabulary.size, index };
}

/** Trains a maximum-entropy lexicon that generates the corpus' target side, a thread for each restart. */
export async function trainLexicon(
  corpus: ParallelCorpus,
  options: LexiconOptions = {},
): Promise<{ lexicon: Lexicon; report: LexiconReport }> {
  const { iterations = LEXICON_DEFAULTS.iterations, restarts = 1, seed = 1, heldOut } = options;
  const settings = lexiconSettings(options);
  if (![iterations, restarts].every((count) => Number.isInteger(count) && count >= 1)) {
    throw new UsageError("iterations and restarts must be whole numbers of at least 1");
  }
  const status = sharedArray(Int32Array, 2);
  const task = { corpus: await indexCorpus(corpus, options.signal), heldOut, settings, iterations, status };
  const inputs = Array.from({ length: restarts }, (_, restart) => ({ ...task, seed: seed + restart }));
  const threads = Math.min(threadCount(options), restarts);
  const workerFile = builtFile(import.meta.url, "lexicon/training/restart.worker.js");
  const pool = new WorkerPool<typeof tasks>(workerFile, { ...options, threads });
  const timer = setInterval(() => {
    if (options.signal?.aborted) Atomics.store(status, 1, 1);
    const total = iterations * restarts;
    options.onProgress?.({ stage: "Training the lexicon", done: Atomics.load(status, 0), total });
  }, 200);
  try {
    const runs: LexiconReport["restarts"] = [];
    let best!: RestartResult & { seed: number };
    for await (const result of pool.stream("trainFromSeed", inputs)) {
      const run = { seed: seed + runs.length, iterations: result.iterations };
      if (runs.length === 0 || loss(result) < loss(best)) best = { ...result, seed: run.seed };
      runs.push(run);
    }
    const report = { featureCounts: best.featureCounts, restarts: runs, keptSeed: best.seed };
    return { lexicon: best.lexicon, report };
  } catch (error) {
    options.signal?.throwIfAborted();
    throw error;
  } finally {
    clearInterval(timer);
    await pool.close();
  }
}

function loss({ iterations }: RestartResult): number {
  const { heldOut, objective } = iterations[iterations.length - 1];
  return heldOut?.words ? heldOut.summed : -objective;
}
