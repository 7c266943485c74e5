import { setTimeout } from "node:timers/promises";
import { builtFile, WorkerPool } from "@phrasemill/runtime";
import { isLockedError, LOCK_WAIT_MILLISECONDS } from "../model/model-access.js";
import type { SharedModel } from "../model/shared-model.js";
import * as keeperTasks from "./keeper.worker.js";

type Tasks = typeof keeperTasks;
const tasks: Tasks = keeperTasks;
type Fields<Name extends keyof Tasks> = Omit<Parameters<Tasks[Name]>[0], "model">;

const FIRST_WAIT_MILLISECONDS = 50;
/** In milliseconds: the longest wait of one attempt, and the time after which no other is made. */
const PATIENCE = {
  server: { attempt: 400, total: 10_000 },
  library: { attempt: LOCK_WAIT_MILLISECONDS / 8, total: LOCK_WAIT_MILLISECONDS },
};
const PAUSE_FOR_EACH_WAIT = 3;

/** Runs the tasks of keeper.worker.ts: on this thread, or for a server in a worker, where they hold nobody up. */
export class Keeper {
  private readonly pool: WorkerPool<Tasks> | undefined;
  private lastChange: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly model: SharedModel,
    isServing: boolean,
  ) {
    const worker = builtFile(import.meta.url, "translating/keeper.worker.js");
    if (isServing) this.pool = new WorkerPool(worker, { threads: 1, longRunning: true });
  }

  async run<Name extends keyof Tasks>(name: Name, fields: Fields<Name>): Promise<ReturnType<Tasks[Name]>> {
    const task = { ...fields, model: this.model } as never;
    return (this.pool === undefined ? tasks[name](task) : await this.pool.run(name, task)) as never;
  }

  /**
   * Makes changes in the order that they were asked for. While a writer waits for the readers that it found, SQLite
   * keeps new ones out, so each attempt waits briefly, and decoding goes on in the pauses.
   */
  change<Result>(attempt: (waitMilliseconds: number) => Promise<Result>): Promise<Result> {
    const patience = this.pool === undefined ? PATIENCE.library : PATIENCE.server;
    const end = performance.now() + patience.total;
    const persist = async (): Promise<Result> => {
      for (let wait = FIRST_WAIT_MILLISECONDS; ; wait = Math.min(2 * wait, patience.attempt)) {
        try {
          return await attempt(wait);
        } catch (error) {
          if (!isLockedError(error) || performance.now() > end) throw error;
          await setTimeout(PAUSE_FOR_EACH_WAIT * Math.min(wait, PATIENCE.server.attempt));
        }
      }
    };
    const change = this.lastChange.then(persist);
    this.lastChange = change.catch(() => undefined);
    return change;
  }

  async close(): Promise<void> {
    await this.lastChange;
    tasks.release({ model: this.model });
    await this.pool?.close();
  }
}
