import { builtFile, type RunOptions, WorkerPool } from "@phrasemill/runtime";
import type { SharedModel } from "../model/shared-model.js";
import type * as tasks from "./decoding.worker.js";

export type DecodingPool = WorkerPool<typeof tasks>;

export function startDecodingPool(options: RunOptions): DecodingPool {
  return new WorkerPool(builtFile(import.meta.url, "translating/decoding.worker.js"), options);
}

export async function closeDecodingPool(pool: DecodingPool, model: SharedModel | undefined): Promise<void> {
  if (pool.isInline && model !== undefined) {
    const inline: typeof tasks = await import(builtFile(import.meta.url, "translating/decoding.worker.js"));
    inline.release(model.id);
  }
  await pool.close();
}

/** Enough work to outweigh a message to a worker, and little enough to keep all workers busy to the end. */
const TASK_CHARACTERS = 1500;

export function* inTasks<Item>(
  items: readonly Item[],
  characters: (item: Item) => number,
): Generator<Item[]> {
  for (let start = 0; start < items.length; ) {
    let end = start;
    for (let size = 0; end < items.length && size < TASK_CHARACTERS; end++)
      size += characters(items[end]) + 1;
    yield items.slice(start, end);
    start = end;
  }
}
