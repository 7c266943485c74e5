import { Engine, type Languages, type TextPair } from "@phrasemill/engine";
import {
  asModelError,
  checkHeader,
  decodingSettings,
  HEADER_BYTES,
  loadParts,
  ModelData,
  ModelLearner,
  parseHeader,
  readerOf,
} from "@phrasemill/model/portable";
import { type TranslatorOptions, withOptions } from "@phrasemill/pipeline/portable";
import { checkpoint, FileError } from "@phrasemill/runtime/portable";
import { loadParsersFor, type Message } from "@phrasemill/text";
import type { Sqlite } from "./sqlite/c-interface.js";
import { SPARE_BYTES, WasmDatabase } from "./sqlite/wasm-database.js";

export type EngineChoices = Omit<TranslatorOptions, "threads" | "signal" | "onWarning" | "glossary"> & {
  glossary?: readonly TextPair[];
};

/** A long list lets other calls in this often, so that typing is answered meanwhile. */
const TURN_MILLISECONDS = 30;

/** A model in a worker's memory, with its engine. */
export class LocalModel {
  readonly learner: ModelLearner;
  readonly languages: Languages;
  readonly engine: Engine;

  private constructor(
    readonly file: ModelData,
    choices: EngineChoices,
  ) {
    const { glossary, protect, noisyChannel, memory } = choices;
    const parts = loadParts(
      file,
      withOptions(decodingSettings(file), choices),
      memory !== false && !noisyChannel,
    );
    const reader = readerOf(file, noisyChannel ? { ...parts, compounds: undefined } : parts);
    this.engine = new Engine(reader, { glossary, protect });
    this.languages = reader.languages;
    this.learner = new ModelLearner({
      read: (use) => this.use(() => use(file)),
      change: (write) =>
        this.use((engine) => {
          const result = file.database.transaction(() => write(file))();
          engine.refresh();
          return result;
        }),
    });
  }

  /** Errors call the model `name`. `startSqlite` is told how much room it needs. */
  static async open(
    content: Blob,
    name: string,
    choices: EngineChoices,
    startSqlite: (bytes: number) => Promise<Sqlite>,
  ): Promise<LocalModel> {
    try {
      const start = new Uint8Array(await content.slice(0, HEADER_BYTES).arrayBuffer());
      checkHeader(name, parseHeader(start), content.size);
      const database = await WasmDatabase.open(await startSqlite(content.size + SPARE_BYTES), content);
      // Nobody else has this copy, so one transaction for good spares SQLite from starting one for every query.
      database.exec("BEGIN");
      return new LocalModel(new ModelData(name, database), choices);
    } catch (error) {
      if (error instanceof RangeError) throw new FileError(name, "is too large for this browser's memory");
      if (error instanceof DOMException) throw new FileError(name, `cannot be read (${error.name})`);
      throw asModelError(error, name);
    }
  }

  /** Any part of a model may turn out to be damaged when it is first read. */
  use<Result>(work: (engine: Engine) => Result): Result {
    try {
      return work(this.engine);
    } catch (error) {
      throw asModelError(error, this.file.path);
    }
  }

  async forEach<Result>(
    messages: readonly Message[],
    work: (engine: Engine, message: Message) => Result,
  ): Promise<Result[]> {
    await loadParsersFor(messages.map(({ text }) => text));
    const results: Result[] = [];
    let turnStart = performance.now();
    for (const message of messages) {
      if (performance.now() - turnStart > TURN_MILLISECONDS) {
        await checkpoint(undefined);
        turnStart = performance.now();
      }
      results.push(this.use((engine) => work(engine, message)));
    }
    return results;
  }
}
