import type { Correction, TextPair } from "@phrasemill/engine";
import type { NewCorrection } from "@phrasemill/model";
import { ChangeQueue, type EngineSetup } from "@phrasemill/pipeline";
import { builtFile, type PoolOptions, WorkerPool } from "@phrasemill/runtime";
import type { Message } from "@phrasemill/text";
import type * as tasks from "./model.worker.js";

type Tasks = typeof tasks;
type Fields<Name extends keyof Tasks> = Omit<Parameters<Tasks[Name]>[0], "setup">;

/** A line of more characters takes several times as long as a usual sentence. */
export const LONG_LINE = 250;

function pool(options: PoolOptions): WorkerPool<Tasks> {
  return new WorkerPool(builtFile(import.meta.url, "models/model.worker.js"), {
    ...options,
    longRunning: true,
  });
}

/**
 * Chooses the worker for each task on one model. A task cannot be paused, but the system shares the cores among threads.
 * So long lines have workers of their own, where no sentence waits behind them, and so has all work besides translating.
 * All keystrokes go to one worker, which keeps its work on a source from one to the next.
 */
export class ModelWorkers {
  private readonly pools: Record<"short" | "long" | "other", WorkerPool<Tasks>> & {
    typing?: WorkerPool<Tasks>;
  };
  private readonly changes = new ChangeQueue({ attempt: 400, total: 10_000 });

  constructor(
    private readonly setup: EngineSetup,
    threads: number,
  ) {
    this.pools = {
      short: pool({ threads }),
      // This is one more than a request may take.
      long: pool({ threads: threads + 1, onDemand: true }),
      other: pool({ threads: 1 }),
    };
  }

  run<Name extends keyof Tasks>(name: Name, fields: Fields<Name>): Promise<Awaited<ReturnType<Tasks[Name]>>> {
    const { messages } = fields as { messages?: Message[] };
    const isLong = messages?.some(({ text }) => text.length > LONG_LINE);
    const kind =
      name === "complete" ? "typing" : messages === undefined ? "other" : isLong ? "long" : "short";
    // A server at which nobody types needs no worker for that.
    this.pools[kind] ??= pool({ threads: 1 });
    return this.pools[kind].run(name, { ...fields, setup: this.setup } as never) as never;
  }

  learn(pairs: readonly TextPair[]): Promise<Correction[]> {
    let aligned: NewCorrection[] | undefined;
    return this.changes.add(async (waitMilliseconds) => {
      aligned ??= await this.run("align", { pairs });
      return this.run("store", { aligned, waitMilliseconds });
    });
  }

  forget(id: number): Promise<boolean> {
    return this.changes.add((waitMilliseconds) => this.run("forget", { id, waitMilliseconds }));
  }

  async close(): Promise<void> {
    await this.changes.finished;
    await Promise.all(Object.values(this.pools).map((workers) => workers.close()));
  }
}
