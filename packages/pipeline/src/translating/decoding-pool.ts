import { builtFile, type PoolOptions, WorkerPool } from "@phrasemill/runtime";
import type { Message } from "@phrasemill/text";
import type { SharedModel } from "../model/shared-model.js";
import type * as tasks from "./decoding.worker.js";

type Tasks = typeof tasks;
const WORKER = builtFile(import.meta.url, "translating/decoding.worker.js");

/** A line of more characters takes several times as long as a usual sentence. */
export const LONG_LINE = 250;

/**
 * A task cannot be paused, but the system shares the cores among threads. So a server decodes long lines in
 * workers of their own, where no sentence waits behind them.
 */
export class DecodingPool extends WorkerPool<Tasks> {
  private readonly forLongLines: WorkerPool<Tasks> | undefined;
  readonly isServing: boolean;

  constructor(options: PoolOptions) {
    super(WORKER, options);
    this.isServing = options.longRunning === true;
    // One more than a request may take.
    if (this.isServing)
      this.forLongLines = new WorkerPool(WORKER, { ...options, threads: this.threads + 1, onDemand: true });
  }

  override run: WorkerPool<Tasks>["run"] = (name, input) => {
    const { messages = [] } = input as { messages?: Message[] };
    if (this.forLongLines !== undefined && messages.some(({ text }) => text.length > LONG_LINE))
      return this.forLongLines.run(name, input);
    return super.run(name, input);
  };

  override async close(): Promise<void> {
    await Promise.all([super.close(), this.forLongLines?.close()]);
  }
}

export async function closeDecodingPool(pool: DecodingPool, model: SharedModel | undefined): Promise<void> {
  if (pool.isInline && model !== undefined) {
    const inline: Tasks = await import(WORKER);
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
