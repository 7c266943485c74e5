import type { DecoderSettings } from "@phrasemill/decoder";
import { collectGarbage, type RunOptions } from "@phrasemill/runtime";
import type { DecodingSettings } from "../../model/model-settings.js";
import type { SharedModel } from "../../model/shared-model.js";
import { closeDecodingPool, DecodingPool, inTasks } from "../../translating/decoding-pool.js";
import type { DevPair } from "./dev-pair.js";
import type { DevTask } from "./dev-task.js";

export interface DevSet {
  pairs: readonly DevPair[];
  /** By training pair, where the dev set was taken from those. */
  isHeldOut: Uint8Array | undefined;
}

/** Target characters for each of the source. The median minds neither misaligned pairs nor free translations. */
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

/** The workers that decode a dev set with an unfinished model. */
export class DevDecoding {
  readonly pool: DecodingPool;

  constructor(
    readonly model: SharedModel,
    readonly dev: DevSet,
    run: RunOptions,
  ) {
    this.pool = new DecodingPool(run);
  }

  /** Evenly spread pairs with about so many source words. Another `phase`, from 0 to 1, gives others. */
  some(words: number, phase = 0): readonly DevPair[] {
    const { pairs } = this.dev;
    const stride = sourceWords(pairs) / words;
    if (stride <= 1) return pairs;
    return Array.from(
      { length: Math.floor(pairs.length / stride) },
      (_, at) => pairs[Math.floor((at + phase) * stride)],
    );
  }

  /** For the whole model that `settings` describe. */
  tasks(pairs: readonly DevPair[], settings: DecodingSettings): DevTask[] {
    collectGarbage();
    const model = { ...this.model, settings };
    const { isHeldOut } = this.dev;
    return Array.from(
      inTasks(pairs, (pair) => pair.source.join(" ").length),
      (own) => ({ model, settings, pairs: own, isHeldOut, isTuning: true }),
    );
  }

  /** For the view in words, or the view of units at this place. */
  viewTasks(pairs: readonly DevPair[], settings: DecoderSettings, unitView?: number): DevTask[] {
    return this.tasks(pairs, this.model.settings).map((task) => ({ ...task, settings, unitView }));
  }

  close(): Promise<void> {
    return closeDecodingPool(this.pool, this.model);
  }
}
