import { statSync } from "node:fs";
import type { DocumentOptions } from "@phrasemill/documents";
import { type LineResult, textOf } from "@phrasemill/engine";
import { FileError, threadCount } from "@phrasemill/runtime";
import type { Message } from "@phrasemill/text";
import type { Detection, Language, ModelSummary } from "../api-types.js";
import { isUnnamed } from "./languages.js";
import { type IsWanted, LineBatcher } from "./line-batcher.js";
import { type LoadedModel, loadModel, type ModelOptions, type Side } from "./loaded-model.js";
import { LONG_LINE, type ModelWorkers } from "./model-workers.js";

/** A few hundredths of a second of work. */
const BATCH_CHARACTERS = 1500;
const MILLISECONDS_BETWEEN_LOOKS = 1000;

/** The model at a path, which is loaded again when another takes its place. */
export class ServedModel {
  readonly id: string;
  readonly source: Language;
  readonly target: Language;
  /** Set while the file at the path is not the model in use, and cannot be. */
  isStale = false;
  private readonly batchers: { short: LineBatcher; long: LineBatcher };
  private readonly timer: NodeJS.Timeout;
  private readonly underWay = new Set<Promise<unknown>>();
  private refreshing: Promise<void> | undefined;
  private retired: Promise<unknown> = Promise.resolve();
  private lastSeen: string | undefined;

  private constructor(
    readonly path: string,
    private loaded: LoadedModel,
    private readonly options: ModelOptions,
  ) {
    ({ id: this.id, source: this.source, target: this.target } = loaded.summary);
    const threads = threadCount(options);
    const translateLines = (messages: Message[], isAssessed: boolean): Promise<LineResult[]> =>
      this.use<LineResult[]>(async (workers) =>
        isAssessed
          ? workers.run("assess", { messages })
          : (await workers.run("translate", { messages })).map(({ translation }) => translation),
      );
    const batcher = (lanes: number, characters: number): LineBatcher =>
      new LineBatcher(translateLines, {
        lanes,
        lanesForOne: threads,
        characters,
        charactersForOne: LONG_LINE,
      });
    // Long lines go singly, to workers of their own.
    this.batchers = { short: batcher(threads, BATCH_CHARACTERS), long: batcher(threads + 1, LONG_LINE) };
    this.timer = setInterval(() => void this.refresh(), MILLISECONDS_BETWEEN_LOOKS).unref();
  }

  static async open(path: string, options: ModelOptions): Promise<ServedModel> {
    const model = new ServedModel(path, await loadModel(path, options), options);
    if (isUnnamed(model.source) || isUnnamed(model.target)) {
      const remedy = "to name them, give the file a name such as de-en.db";
      options.onWarning?.(`${path} lacks language codes, so it answers to any; ${remedy}`);
    }
    return model;
  }

  get summary(): ModelSummary {
    return this.loaded.summary;
  }

  get direction(): string {
    return `${this.source.code} to ${this.target.code}`;
  }

  /** What a document needs to know of the model. */
  get documentOptions(): Pick<DocumentOptions, "sourceLang" | "targetLang" | "movesTags"> {
    const [sourceLang, targetLang] = [this.source, this.target].map((side) =>
      isUnnamed(side) ? undefined : side.code,
    );
    return { sourceLang, targetLang, movesTags: !this.summary.tokenized };
  }

  /** How well the words fit the language of one side. */
  detect(side: Side, words: readonly string[]): Detection {
    return { confidence: this.loaded.profiles[side].confidence(words), language: this[side].code };
  }

  /** Takes turns with other requests. A request passes the same `isWanted` for all its texts. */
  async translate(messages: readonly Message[], isWanted: IsWanted): Promise<string[]> {
    return (await this.inTurns(messages, isWanted, false)).map(textOf);
  }

  /** Like `translate`. Only the lines of a client that has gone come back as bare texts. */
  assess(messages: readonly Message[], isWanted: IsWanted): Promise<LineResult[]> {
    return this.inTurns(messages, isWanted, true);
  }

  private async inTurns(
    messages: readonly Message[],
    isWanted: IsWanted,
    isAssessed: boolean,
  ): Promise<LineResult[]> {
    const isLong = ({ text }: Message): boolean => text.length > LONG_LINE;
    const [short, long] = await Promise.all([
      this.batchers.short.translate(
        messages.filter((message) => !isLong(message)),
        isWanted,
        isAssessed,
      ),
      this.batchers.long.translate(messages.filter(isLong), isWanted, isAssessed),
    ]);
    let [shortAt, longAt] = [0, 0];
    return messages.map((message) => (isLong(message) ? long[longAt++] : short[shortAt++]));
  }

  /** Lends the model's workers. Work that fails because the file was replaced is done again with the new model. */
  async use<Result>(work: (workers: ModelWorkers) => Promise<Result>): Promise<Result> {
    const { loaded } = this;
    const result = work(loaded.workers);
    this.underWay.add(result);
    try {
      return await result;
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      // A look that is under way may have begun before the file changed.
      await this.refreshing;
      await this.refresh();
      if (this.loaded === loaded) throw error;
      return this.use(work);
    } finally {
      this.underWay.delete(result);
    }
  }

  async close(): Promise<void> {
    clearInterval(this.timer);
    await this.refreshing;
    await Promise.all([this.retired, this.loaded.workers.close()]);
  }

  private refresh(): Promise<void> {
    this.refreshing ??= this.reloadIfReplaced()
      .catch((error: Error) => {
        this.isStale = true;
        this.options.onWarning?.(`${error.message}; the model that was loaded before stays in use`);
      })
      .finally(() => {
        this.refreshing = undefined;
      });
    return this.refreshing;
  }

  private async reloadIfReplaced(): Promise<void> {
    const seen = fileState(this.path);
    if (seen === this.lastSeen) return;
    this.lastSeen = seen;
    const old = this.loaded;
    if (!(await old.workers.run("isCurrent", {}))) {
      const next = await loadModel(this.path, this.options);
      if (next.summary.id !== this.id) {
        await next.workers.close();
        throw new FileError(
          this.path,
          `now translates ${next.summary.id}, not ${this.id}, which needs a restart`,
        );
      }
      this.loaded = next;
      this.retired = Promise.allSettled([this.retired, ...this.underWay]).then(() => old.workers.close());
      this.options.onWarning?.(`${this.path} was replaced, and the new model is now in use`);
    }
    this.isStale = false;
  }
}

function fileState(path: string): string {
  try {
    const { ino, size, ctimeMs } = statSync(path);
    return [ino, size, ctimeMs].join();
  } catch {
    return "absent";
  }
}
