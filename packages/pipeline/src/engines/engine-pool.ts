import type { LineTrace, TraceRequest } from "@phrasemill/engine";
import { closeEngine } from "@phrasemill/model";
import { builtFile, inTasks, PhrasemillError, WorkerPool } from "@phrasemill/runtime";
import type { Message } from "@phrasemill/text";
import type * as tasks from "./engine.worker.js";
import { type EngineSetup, loadSetup, type TranslatorOptions } from "./setup.js";

type Tasks = typeof tasks;
type MessageTask = "translate" | "explain" | "assess";
type Results<Name extends MessageTask> = Awaited<ReturnType<Tasks[Name]>>;
type Details = Pick<tasks.MessagesTask, "count" | "forced">;
type Batch = readonly (string | Message)[];

/** Runs one engine on each of its threads, and shares messages out among them. */
export class EnginePool {
  private isClosed = false;

  private constructor(
    private readonly workers: WorkerPool<Tasks>,
    readonly setup: EngineSetup,
  ) {}

  static async open(path: string, options: TranslatorOptions = {}): Promise<EnginePool> {
    const worker = builtFile(import.meta.url, "engines/engine.worker.js");
    const workers = new WorkerPool<Tasks>(worker, { ...options, hasSmallHeaps: true });
    try {
      // The workers start up while this thread reads the language models.
      await workers.started();
      return new EnginePool(workers, await loadSetup(path, options));
    } catch (error) {
      await workers.close();
      throw error;
    }
  }

  /** Yields the results in order as soon as they are ready, and not in the batches given. */
  stream<Name extends MessageTask>(
    name: Name,
    batches: Iterable<Batch> | AsyncIterable<Batch>,
    details: Details = {},
  ): AsyncGenerator<Results<Name>> {
    return this.workers.stream<MessageTask>(name, this.tasks(batches, details)) as AsyncGenerator<
      Results<Name>
    >;
  }

  /** Returns one result for each message. */
  async all<Name extends MessageTask>(
    name: Name,
    messages: Batch,
    details?: Details,
  ): Promise<Results<Name>> {
    const batches: unknown[][] = [];
    for await (const batch of this.stream(name, [messages], details)) batches.push(batch);
    return batches.flat() as Results<Name>;
  }

  trace(requests: readonly TraceRequest[]): AsyncGenerator<LineTrace> {
    return this.workers.stream(
      "trace",
      requests.map((request) => ({ ...request, setup: this.setup })),
    );
  }

  checkOpen(): void {
    if (this.isClosed) throw new PhrasemillError("the translator is closed");
  }

  close(): Promise<void> {
    this.isClosed = true;
    closeEngine(this.setup.model);
    return this.workers.close();
  }

  private async *tasks(
    batches: Iterable<Batch> | AsyncIterable<Batch>,
    details: Details,
  ): AsyncGenerator<tasks.MessagesTask> {
    for await (const batch of batches) {
      this.checkOpen();
      const all = batch.map((line) => (typeof line === "string" ? { text: line } : line));
      for (const messages of inTasks(all, ({ text }) => text.length))
        yield { ...details, setup: this.setup, messages };
    }
  }
}
