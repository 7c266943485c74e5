import { existsSync } from "node:fs";
import { availableParallelism } from "node:os";
import type { MessagePort, ResourceLimits } from "node:worker_threads";
import type { Piscina } from "piscina";
import { errorCode, PhrasemillError, restoreErrorClass, UsageError } from "../errors.js";
import { freeAddresses, memoryLimit } from "../memory-limit.js";
import { checkpoint, type RunOptions } from "../progress.js";
import { mapInOrder } from "./map-in-order.js";

type Task = (input: never) => unknown;
type TaskInput<T> = T extends (input: infer Input) => unknown ? Input : never;
type TaskOutput<T> = T extends (input: never) => infer Output ? Awaited<Output> : never;

/** A small container on a large machine sees all its cores, and has no room for a worker on each. */
const BYTES_FOR_EACH_THREAD = 250e6;
const ADDRESSES_FOR_EACH_THREAD = 700e6;

export function threadCount(options: RunOptions): number {
  const fitting = Math.max(1, Math.floor((memoryLimit() ?? Infinity) / BYTES_FOR_EACH_THREAD));
  const threads = options.threads ?? Math.min(availableParallelism(), fitting);
  if (!Number.isInteger(threads) || threads < 1) {
    throw new UsageError(`threads must be a whole number of at least 1, not ${threads}`);
  }
  const free = freeAddresses();
  // Node.js aborts the process if a worker finds no addresses. Results do not depend on the number of threads.
  return free === undefined
    ? threads
    : Math.max(1, Math.min(threads, Math.floor(free / ADDRESSES_FOR_EACH_THREAD) - 1));
}

/** V8 would reserve half a gigabyte of addresses for each worker's compiled code, which needs a few megabytes. */
export function workerLimits(): ResourceLimits {
  return freeAddresses() === undefined ? {} : { codeRangeSizeMb: 32 };
}

export interface PoolOptions extends RunOptions {
  /** Tasks run in a worker even with one thread, so that a server's own thread stays free. */
  longRunning?: boolean;
  /** For tasks whose objects die young. */
  hasSmallHeaps?: boolean;
  /** All workers but one start when there is work for them, and end when they have long had none. */
  onDemand?: boolean;
}

/** For a task that runs in a worker. */
interface TaskOptions {
  /** Those that the input holds. They pass to the worker. */
  ports?: MessagePort[];
  /** Ends the task, and its worker with it. */
  signal?: AbortSignal;
}

/**
 * Runs the exported functions of a `*.worker.ts` module, whose type is `Tasks`. Inputs and outputs are
 * plain data, copied unless they lie in shared memory. With one thread the tasks run on the caller's,
 * unless `longRunning` is set.
 */
export class WorkerPool<Tasks> {
  readonly threads: number;
  private readonly signal: AbortSignal | undefined;
  private workers: Promise<Piscina> | undefined;
  private readonly stop = (): void => void this.close();

  constructor(
    private readonly moduleUrl: string,
    options: PoolOptions,
  ) {
    if (!moduleUrl.startsWith("file:") || !existsSync(new URL(moduleUrl)))
      throw new PhrasemillError(
        `Phrasemill's own file dist/${moduleUrl.split("/dist/").at(-1)} is missing. If your program is bundled, leave ` +
          "Phrasemill out of the bundle, as esbuild's --external:phrasemill does; otherwise install it again",
      );
    this.threads = threadCount(options);
    this.signal = options.signal;
    if (this.threads > 1 || options.longRunning)
      this.workers = startWorkers(moduleUrl, this.threads, options);
    this.signal?.addEventListener("abort", this.stop);
  }

  get isInline(): boolean {
    return this.workers === undefined;
  }

  /** Resolves once the workers are launched, so that they load while the caller's thread is busy. */
  async started(): Promise<void> {
    await this.workers;
  }

  async run<Name extends keyof Tasks & string>(
    name: Name,
    input: TaskInput<Tasks[Name]>,
    { ports, signal }: TaskOptions = {},
  ): Promise<TaskOutput<Tasks[Name]>> {
    this.signal?.throwIfAborted();
    if (this.workers === undefined) {
      const tasks: Record<string, Task> = await import(this.moduleUrl);
      await checkpoint(this.signal);
      return (await tasks[name](input as never)) as TaskOutput<Tasks[Name]>;
    }
    try {
      return await (await this.workers).run(input, { name, transferList: ports as never, signal });
    } catch (error) {
      signal?.throwIfAborted();
      this.signal?.throwIfAborted();
      throw describeWorkerFailure(error);
    }
  }

  /** Runs one task for each input, and returns the outputs in the inputs' order. */
  map<Name extends keyof Tasks & string>(
    name: Name,
    inputs: readonly TaskInput<Tasks[Name]>[],
    onDone?: (done: number, total: number) => void,
  ): Promise<TaskOutput<Tasks[Name]>[]> {
    const outputs: TaskOutput<Tasks[Name]>[] = [];
    let started = 0;
    let done = 0;
    const takeTasks = async (): Promise<void> => {
      while (started < inputs.length) {
        const index = started++;
        outputs[index] = await this.run(name, inputs[index]);
        onDone?.(++done, inputs.length);
      }
    };
    const lanes = this.workers === undefined ? 1 : this.threads * TASKS_PER_WORKER;
    return Promise.all(Array.from({ length: lanes }, takeTasks)).then(() => outputs);
  }

  /** Like `map`, but yields each output in its turn, and runs only a few tasks ahead of the reader. */
  async *stream<Name extends keyof Tasks & string>(
    name: Name,
    inputs: Iterable<TaskInput<Tasks[Name]>> | AsyncIterable<TaskInput<Tasks[Name]>>,
  ): AsyncGenerator<TaskOutput<Tasks[Name]>> {
    const lookahead = this.workers === undefined ? 1 : 2 * this.threads * TASKS_PER_WORKER;
    yield* mapInOrder(inputs, lookahead, (input) => this.run(name, input));
  }

  /** Ends the workers at once, which also frees the shared memory that they held. */
  async close(): Promise<void> {
    this.signal?.removeEventListener("abort", this.stop);
    await (await this.workers)?.destroy();
  }
}

/** One running and one queued, so that a worker finds its next task waiting. */
const TASKS_PER_WORKER = 2;

/** Lends a pool to `work`, and closes it whatever happens. */
export async function withWorkers<Tasks, Result>(
  moduleUrl: string,
  options: RunOptions,
  work: (pool: WorkerPool<Tasks>) => Promise<Result>,
): Promise<Result> {
  const pool = new WorkerPool<Tasks>(moduleUrl, options);
  try {
    return await work(pool);
  } finally {
    await pool.close();
  }
}

/** Left alone, V8 goes on doubling a busy worker's young generation for many seconds. */
const SMALL_YOUNG_GENERATION: ResourceLimits = { maxYoungGenerationSizeMb: 12 };

const IDLE_MILLISECONDS = 60_000;

/**
 * Piscina tries `require` on a module before `import`, and Node.js aborts the whole process if a worker is ended
 * while it links a required ES module. Releases without this flag cannot require one.
 */
const workerFlags = (): string[] =>
  ["--no-experimental-require-module"].filter((flag) => process.allowedNodeEnvironmentFlags.has(flag));

async function startWorkers(
  filename: string,
  threads: number,
  { longRunning, hasSmallHeaps, onDemand }: PoolOptions,
): Promise<Piscina> {
  const { Piscina } = await import("piscina");
  // The caller's own flags, such as --input-type, can be illegal in a worker.
  return new Piscina({
    filename,
    minThreads: onDemand ? 1 : threads,
    maxThreads: threads,
    idleTimeout: onDemand ? IDLE_MILLISECONDS : 0,
    resourceLimits: { ...workerLimits(), ...((longRunning || hasSmallHeaps) && SMALL_YOUNG_GENERATION) },
    execArgv: workerFlags(),
  });
}

function describeWorkerFailure(error: unknown): unknown {
  if (errorCode(error) === "ERR_WORKER_OUT_OF_MEMORY") {
    return new PhrasemillError("a worker thread ran out of memory");
  }
  if (error instanceof Error && /worker exited|Terminating worker/i.test(error.message)) {
    return new PhrasemillError("a worker thread stopped before it finished its task");
  }
  return restoreErrorClass(error);
}
