import { BLEU_STATISTICS, bleuFromStatistics } from "@phrasemill/evaluation";
import { builtFile, type RunOptions, type WorkerPool, withWorkers } from "@phrasemill/runtime";
import { addStatistics, CandidatePool, type NbestList } from "./nbest-pool.js";
import type { TuningMetric } from "./objectives.js";
import type * as optimizers from "./optimizers.worker.js";

export const TUNER_NAMES = ["mira", "mert"] as const;
export type TunerName = (typeof TUNER_NAMES)[number];

export interface TuneOptions extends RunOptions {
  tuner: TunerName;
  metric: TuningMetric;
  /** The most times that the dev set is decoded. */
  rounds: number;
  seed: number;
  /** The least that each weight may be. */
  floors?: Float64Array;
}

export interface Tuned {
  weights: Float64Array;
  /** Dev BLEU at each decoding, the first with the initial weights. */
  bleuByRound: number[];
}

/** Optimiser runs that are averaged in every round. Their number is fixed, so that the thread count changes nothing. */
const RUNS = 2;
/** One round's weights overfit the n-best lists so far, so the last rounds' weights are averaged. */
const AVERAGED_ROUNDS = 3;
/** Tuning ends when a round adds less than this share of new translations. */
const MIN_NEW_FRACTION = 0.02;

/**
 * Decodes the dev set and optimises over all translations seen so far, in turn. An early round only finds the way to
 * those whose weights are averaged, so a rough search will do for it.
 */
export function tune(
  initial: Float64Array,
  decode: (weights: Float64Array, isEarly: boolean) => Promise<NbestList[]>,
  options: TuneOptions,
): Promise<Tuned> {
  const { tuner, rounds, seed, floors } = options;
  const workerUrl = builtFile(import.meta.url, "optimizers.worker.js");
  return withWorkers(workerUrl, options, async (workers: WorkerPool<typeof optimizers>) => {
    const pool = new CandidatePool(initial.length, options.metric);
    const bleuByRound: number[] = [];
    const weightsByRound: Float64Array[] = [];
    let weights = initial;
    for (let round = 0, seen = 0; round < rounds; round++) {
      options.onProgress?.({ stage: "Tuning", done: round, total: rounds });
      const lists = await decode(weights, round < rounds - AVERAGED_ROUNDS);
      bleuByRound.push(bleuOfBest(lists, initial.length));
      const added = pool.add(lists);
      seen += added;
      if (added < MIN_NEW_FRACTION * seen) break;
      const candidates = pool.candidates();
      const tasks = Array.from({ length: RUNS }, (_, run) => ({
        candidates,
        weights,
        floors,
        seed,
        stream: round * RUNS + run,
      }));
      const results = await workers.map(tuner, tasks);
      weights = mean(results).map((weight, feature) => Math.max(weight, floors?.[feature] ?? -Infinity));
      weightsByRound.push(weights);
    }
    return {
      weights: weightsByRound.length === 0 ? initial : mean(weightsByRound.slice(-AVERAGED_ROUNDS)),
      bleuByRound,
    };
  });
}

function mean(vectors: readonly Float64Array[]): Float64Array {
  return vectors[0].map(
    (_, feature) => vectors.reduce((sum, vector) => sum + vector[feature], 0) / vectors.length,
  );
}

function bleuOfBest(lists: readonly NbestList[], featureCount: number): number {
  const totals = new Float64Array(BLEU_STATISTICS);
  for (const list of lists) addStatistics(totals, list, featureCount, 1);
  return bleuFromStatistics(totals);
}
