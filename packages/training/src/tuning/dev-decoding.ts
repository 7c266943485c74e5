import type { DecodingSettings } from "@phrasemill/engine";
import { closeEngine, type SharedModel } from "@phrasemill/model";
import { builtFile, collectGarbage, inTasks, type RunOptions, WorkerPool } from "@phrasemill/runtime";
import type { DevPair } from "../dev-pair.js";
import type * as tasks from "./dev.worker.js";
import type { DevTask } from "./dev-task.js";

export interface DevSet {
  pairs: readonly DevPair[];
  /** If the dev set was taken from the training pairs, a 1 marks each pair that was taken. */
  isHeldOut: Uint8Array | undefined;
}

/** Returns the target characters per source character, as a median, which misaligned or free pairs cannot skew. */
export function lengthRatio(pairs: readonly DevPair[]): number {
  const lengths = pairs.map(({ source, target }) => [source, target].map((words) => words.join("").length));
  let left = lengths.reduce((sum, [source]) => sum + source, 0) / 2;
  for (const [source, target] of lengths.sort((one, other) => one[1] / one[0] - other[1] / other[0])) {
    left -= source;
    if (left <= 0) return target / source;
  }
  return 1;
}

export const sourceWords = (pairs: readonly DevPair[]): number =>
  pairs.reduce((sum, { source }) => sum + source.length, 0);

/** Decodes a dev set with an unfinished model, in workers. */
export class DevDecoding {
  readonly pool: WorkerPool<typeof tasks>;

  constructor(
    readonly model: SharedModel,
    readonly dev: DevSet,
    run: RunOptions,
  ) {
    this.pool = new WorkerPool(builtFile(import.meta.url, "tuning/dev.worker.js"), run);
  }

  /** Returns evenly spread pairs with about so many source words. Another `phase`, from 0 to 1, gives others. */
  some(words: number, phase = 0): readonly DevPair[] {
    const { pairs } = this.dev;
    const stride = sourceWords(pairs) / words;
    if (stride <= 1) return pairs;
    return Array.from(
      { length: Math.floor(pairs.length / stride) },
      (_, at) => pairs[Math.floor((at + phase) * stride)],
    );
  }

  /** `settings` are those of the whole model, or of one view. */
  tasks(pairs: readonly DevPair[], settings: DecodingSettings): DevTask[] {
    collectGarbage();
    const { model, dev } = this;
    return Array.from(
      inTasks(pairs, (pair) => pair.source.join(" ").length),
      (own) => ({ model, settings, pairs: own, isHeldOut: dev.isHeldOut }),
    );
  }

  close(): Promise<void> {
    closeEngine(this.model);
    return this.pool.close();
  }
}
