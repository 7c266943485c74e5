import { checkpoint, PhrasemillError, sharedArray, withCapacity } from "@phrasemill/runtime/portable";
import type { Sweep } from "../em/alignment-model.js";
import { Direction, type IndexedCorpus } from "../em/direction.js";
import { argmaxSlot } from "../em/rows.js";
import type { IterationReport } from "../results.js";
import { type ScheduleSettings, trainSchedule } from "./schedule.js";

export interface DirectionTask {
  corpus: IndexedCorpus;
  isReverse: boolean;
  settings: ScheduleSettings;
  /** Shared with the caller: the hundreds of pairs visited so far, and whether to stop. */
  status: Int32Array;
}

export interface DirectionResult {
  /** For each generated token, the position that it is linked to or −1, and that link's posterior. */
  positions: Int32Array;
  posteriors: Float32Array;
  iterations: IterationReport[];
}

/** Trains one direction, and aligns the corpus with its last model. */
export async function alignDirection({
  corpus,
  isReverse,
  settings,
  status,
}: DirectionTask): Promise<DirectionResult> {
  const direction = new Direction(corpus, isReverse);
  const sweep: Sweep = async (visit) => {
    for (let number = 0; number < direction.pairCount; number++) {
      if (number % 100 === 0) {
        await checkpoint(undefined);
        Atomics.add(status, 0, 1);
        if (Atomics.load(status, 1) !== 0) throw new PhrasemillError("alignment was stopped");
      }
      const pair = direction.load(number);
      if (pair !== undefined) visit(pair);
    }
  };
  const { model, iterations } = await trainSchedule(direction, settings, sweep);
  const positions = sharedArray(Int32Array, direction.target.tokens.length).fill(-1);
  const posteriors = sharedArray(Float32Array, positions.length);
  let matrix: Float64Array = new Float64Array(0);
  await sweep((pair) => {
    const first = direction.target.offsets[pair.number];
    if (!model.linksAreIndependent) model.align(pair, positions.subarray(first, first + pair.target.length));
    const slots = pair.source.length + 1;
    matrix = withCapacity(matrix, slots * pair.target.length);
    model.posteriors(pair, matrix);
    for (let position = 0; position < pair.target.length; position++) {
      if (model.linksAreIndependent)
        positions[first + position] = argmaxSlot(matrix, position * slots, slots) - 1;
      posteriors[first + position] = matrix[position * slots + positions[first + position] + 1];
    }
  });
  return { positions, posteriors, iterations };
}
