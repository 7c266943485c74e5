/** Lets a page call the functions of its worker. */
import { FileError, PhrasemillError, UsageError } from "@phrasemill/runtime/portable";

type Tasks = Record<string, (...parameters: never[]) => unknown>;

/** An error crosses to the page as plain data, since browsers differ in what they keep of one. */
type Failure = Pick<Error, "name" | "message" | "stack"> &
  Partial<Pick<FileError, "file" | "reason" | "line">>;

interface Answer {
  id?: number;
  result?: unknown;
  failure?: Failure;
}

function failureOf(thrown: unknown): Failure {
  const error = thrown instanceof Error ? thrown : new Error(String(thrown));
  const { name, message, stack } = error;
  const { file, reason, line } = error as FileError;
  return { name, message, stack, file, reason, line };
}

function errorOf({ name, message, stack, file, reason, line }: Failure): Error {
  if (file !== undefined && reason !== undefined) return new FileError(file, reason, line);
  if (name === "UsageError") return new UsageError(message);
  if (name === "PhrasemillError") return new PhrasemillError(message);
  return Object.assign(new Error(message), { name, stack });
}

/** A worker calls this once, before it first waits. */
export function answerCalls(tasks: Tasks): void {
  addEventListener("message", async ({ data: { id, name, parameters } }) => {
    try {
      postMessage({ id, result: await tasks[name](...(parameters as never[])) });
    } catch (error) {
      postMessage({ id, failure: failureOf(error) });
    }
  });
}

export class WorkerCalls<Own extends Tasks> {
  private readonly waiting = new Map<
    number,
    { resolve(result: unknown): void; reject(error: unknown): void }
  >();
  private lastId = 0;
  private answered: Promise<unknown> = Promise.resolve();
  private end: { reason: unknown } | undefined;

  constructor(private readonly worker: Worker) {
    worker.addEventListener("message", ({ data }: MessageEvent<Answer>) => {
      if (data.id === undefined) return;
      const call = this.waiting.get(data.id);
      this.waiting.delete(data.id);
      if (data.failure === undefined) call?.resolve(data.result);
      else call?.reject(errorOf(data.failure));
    });
    worker.addEventListener("error", (event) => {
      event.preventDefault();
      const cause = event.message || "its code cannot be loaded, or the page's security policy forbids it";
      this.close(new PhrasemillError(`the translator's worker failed: ${cause}`));
    });
  }

  call<Name extends keyof Own>(
    name: Name,
    ...parameters: Parameters<Own[Name]>
  ): Promise<Awaited<ReturnType<Own[Name]>>> {
    const answer = new Promise<unknown>((resolve, reject) => {
      if (this.end !== undefined) throw this.end.reason;
      const id = ++this.lastId;
      this.worker.postMessage({ id, name, parameters });
      this.waiting.set(id, { resolve, reject });
    });
    this.answered = Promise.allSettled([this.answered, answer]).then(() => undefined);
    return answer as Promise<Awaited<ReturnType<Own[Name]>>>;
  }

  /** Ends the worker once it has answered all calls so far. */
  async closeWhenIdle(): Promise<void> {
    await this.answered;
    this.close();
  }

  /** Ends the worker. Calls that wait, and all later ones, fail with `reason`. */
  close(reason: unknown = new PhrasemillError("the translator is closed")): void {
    this.end ??= { reason };
    this.worker.terminate();
    for (const { reject } of this.waiting.values()) reject(this.end.reason);
    this.waiting.clear();
  }
}
