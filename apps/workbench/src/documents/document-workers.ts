import { MessageChannel, type MessagePort } from "node:worker_threads";
import type { FileInput } from "@phrasemill/corpus";
import type { FilledRow, SentenceCutter } from "@phrasemill/documents";
import type { LineResult } from "@phrasemill/engine";
import type { FileReport, OpenedDocument, SavedRows } from "@phrasemill/pipeline";
import { builtFile, WorkerPool } from "@phrasemill/runtime";
import type { Message } from "@phrasemill/text";
import type * as tasks from "./document.worker.js";

type Pool = WorkerPool<typeof tasks>;

/** Parses and writes a server's documents where that holds nobody up. No worker starts before it is needed. */
export class DocumentWorkers {
  filesUnderWay = 0;
  private readonly pools: { files?: Pool; html?: Pool } = {};

  /** A file has a worker to itself until it is written. HTML texts share another. */
  constructor(private readonly filesAtOnce: number) {}

  formatOf(file: FileInput): Promise<string> {
    return this.pool("files").run("formatOf", file);
  }

  textOfFile(task: tasks.FileTask, signal: AbortSignal): Promise<string> {
    return this.pool("files").run("textOfFile", task, { signal });
  }

  /** As `translateFile`. `translate` runs on the caller's thread. */
  async translateFile(
    task: tasks.FileTask & tasks.Languages & { minConfidence?: number },
    translate: (messages: Message[]) => Promise<LineResult[]>,
    signal: AbortSignal,
  ): Promise<{ bytes: Buffer; warnings: string[]; report: FileReport }> {
    const { bytes, ...rest } = await answering(translate, signal, (port, options) =>
      this.pool("files").run("fileTranslation", { ...task, port }, options),
    );
    return { bytes: Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length), ...rest };
  }

  /** As `openRows`. `cut` runs on the caller's thread. */
  openRows(task: tasks.RowsTask, cut: SentenceCutter, signal: AbortSignal): Promise<OpenedDocument> {
    return answering(cut, signal, (port, options) =>
      this.pool("files").run("rowsOfFile", { ...task, port }, options),
    );
  }

  saveRows(task: tasks.RowsTask & { rows: FilledRow[] }, signal: AbortSignal): Promise<SavedRows> {
    return this.pool("files").run("fileOfRows", task, { signal });
  }

  textOfHtml(html: string): Promise<string> {
    return this.pool("html").run("textOfHtml", html);
  }

  /** `assemble` takes several versions of the messages' translations, and gives a text for each. */
  async openHtml(
    html: string,
    languages: tasks.Languages,
  ): Promise<{ messages: Message[]; assemble(versions: string[][]): Promise<string[]> }> {
    const pool = this.pool("html");
    return {
      messages: await pool.run("messagesOfHtml", { html, ...languages }),
      assemble: (versions) => pool.run("htmlTranslations", { html, versions, ...languages }),
    };
  }

  async close(): Promise<void> {
    await Promise.all(Object.values(this.pools).map((pool) => pool.close()));
  }

  private pool(name: "files" | "html"): Pool {
    this.pools[name] ??= new WorkerPool(builtFile(import.meta.url, "documents/document.worker.js"), {
      threads: name === "files" ? this.filesAtOnce : 1,
      longRunning: true,
      onDemand: true,
    });
    return this.pools[name];
  }
}

/** Runs a task that asks questions through a port, each as a list of arguments for `answer`. */
async function answering<Result>(
  answer: (...question: never[]) => unknown,
  signal: AbortSignal,
  run: (port: MessagePort, options: { ports: MessagePort[]; signal: AbortSignal }) => Promise<Result>,
): Promise<Result> {
  signal.throwIfAborted();
  const { port1: own, port2: port } = new MessageChannel();
  const failure = new AbortController();
  signal.addEventListener("abort", () => failure.abort(signal.reason));
  own.on("message", async (question: never[]) => {
    try {
      own.postMessage(await answer(...question));
    } catch (error) {
      failure.abort(error);
    }
  });
  try {
    return await run(port, { ports: [port], signal: failure.signal });
  } finally {
    own.close();
  }
}
