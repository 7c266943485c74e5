import type { LineTrace, TraceRequest } from "@phrasemill/engine";
import { closeEngine } from "@phrasemill/model";
import { builtFile, inTasks, PhrasemillError, WorkerPool } from "@phrasemill/runtime";
import type { Message } from "@phrasemill/text";
import type * as tasks from "./engine.worker.js";
import type { TranslatorOptions } from "./options.js";
import { type EngineSetup, loadSetup } from "./setup.js";

type Tasks = typeof tasks;
type MessageTask = "translate" | "explain" | "assess" | "complete";
type Results<Name extends MessageTask> = Awaited<ReturnType<Tasks[Name]>>;
type Details = Pick<tasks.MessagesTask, "count" | "forced" | "prefix">;
type Batch = readonly (string | Message)[];

const workerFile = (): string => builtFile(import.meta.url, "engines/engine.worker.js");

/** Runs one engine on each of its threads, and shares messages out among them. */
export class EnginePool {
  private isClosed = false;
  private typing: WorkerPool<Tasks> | undefined;

  private constructor(
    private readonly workers: WorkerPool<Tasks>,
    readonly setup: EngineSetup,
    private readonly signal: AbortSignal | undefined,
  ) {}

  static async open(path: string, options: TranslatorOptions = {}): Promise<EnginePool> {
    const workers = new WorkerPool<Tasks>(workerFile(), { ...options, hasSmallHeaps: true });
    try {
      // The workers start up while this thread reads the language models.
      await workers.started();
      return new EnginePool(workers, await loadSetup(path, options), options.signal);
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

  /** All keystrokes go to one thread, which keeps its work on a message from one to the next. */
  async complete(message: Message, prefix: string, count?: number): Promise<string[]> {
    this.checkOpen();
    const { workers, setup, signal } = this;
    this.typing ??= workers.isInline
      ? workers
      : new WorkerPool(workerFile(), { threads: 1, longRunning: true, signal });
    return (await this.typing.run("complete", { setup, messages: [message], prefix, count }))[0];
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

  async close(): Promise<void> {
    this.isClosed = true;
    closeEngine(this.setup.model);
    await Promise.all([this.workers.close(), this.typing?.close()]);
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
