/// <reference lib="dom" />

import type { Correction, Languages, TextPair, Translation } from "@phrasemill/engine";
import { checkPairs } from "@phrasemill/model/portable";
import {
  COMPLETE_OPTIONS,
  type CompleteOptions,
  checkContent,
  type DocumentOptions,
  EXPLAIN_OPTIONS,
  type ExplainOptions,
  type TranslatorOptions as OptionsInNode,
  TRANSLATOR_OPTIONS,
  type TranslatedDocument,
} from "@phrasemill/pipeline/portable";
import {
  checkArgument,
  checkOptions,
  PhrasemillError,
  type Progress,
  TEXT,
  TEXTS,
} from "@phrasemill/runtime/portable";
import * as v from "valibot";
import { WorkerCalls } from "./calls.js";
import { downloadModel } from "./download.js";
import { startWorker } from "./embedded/start-worker.js";
import type * as tasks from "./tasks.js";

export interface TranslatorOptions extends Omit<OptionsInNode, "glossary" | "threads"> {
  /** A glossary gives terms the translations that they must get. */
  glossary?: readonly TextPair[];
  /** The callback is told how many bytes of the model have been downloaded. */
  onProgress?: (progress: Progress) => void;
}

type ModelSource = string | URL | Blob | ArrayBuffer | Uint8Array;

const MODEL = v.union(
  [
    v.pipe(v.string(), v.nonEmpty("an address")),
    ...[URL, Blob, ArrayBuffer, Uint8Array].map((type) => v.instance(type)),
  ],
  "an address, a File, a Blob or bytes",
);

function nameOf(model: ModelSource): string {
  if (typeof model === "string" || model instanceof URL) return String(model);
  return model instanceof File ? model.name : "the model";
}

/** A translator holds a model in a worker of the page. Its methods are those of the translator in Node.js. */
export class Translator {
  private constructor(
    private readonly worker: WorkerCalls<typeof tasks>,
    /** The language codes, if there are any, were given in training or found in the corpus. */
    readonly languages: Languages,
    private readonly warn: (message: string) => void,
  ) {}

  /** Opens the model at an address, or the one in a file or in bytes. */
  static async open(model: ModelSource, options: TranslatorOptions = {}): Promise<Translator> {
    checkArgument("the model", MODEL, model);
    const { signal, onProgress, onWarning, glossary, ...choices } = checkOptions<TranslatorOptions>(
      "Translator.open",
      {
        ...TRANSLATOR_OPTIONS,
        onProgress: v.function("a function"),
        glossary: v.array(v.unknown(), "a list"),
      },
      options,
      console.warn,
    );
    const terms = glossary && checkPairs("glossary", glossary);
    if (typeof Worker !== "function")
      throw new PhrasemillError('"phrasemill/browser" needs a browser; elsewhere, import "phrasemill"');
    signal?.throwIfAborted();
    const starting = startWorker().then((started) => new WorkerCalls<typeof tasks>(started));
    // A fault of the worker shows in the call to `open`.
    starting.then((worker) => worker.call("prepare")).catch(() => undefined);
    const close = (reason: unknown): void => void starting.then((worker) => worker.close(reason), String);
    signal?.addEventListener("abort", () => close(signal.reason), { once: true });
    try {
      const content =
        typeof model === "string" || model instanceof URL
          ? await downloadModel(model, { signal, onProgress })
          : new Blob([model as BlobPart]);
      const worker = await starting;
      const languages = await worker.call("open", content, nameOf(model), { ...choices, glossary: terms });
      return new Translator(worker, languages, onWarning ?? console.warn);
    } catch (error) {
      close(error);
      throw error;
    }
  }

  /** Returns the best translation of a text, or of each in a list. */
  translate(text: string): Promise<string>;
  translate(texts: readonly string[]): Promise<string[]>;
  async translate(input: string | readonly string[]): Promise<string | string[]> {
    checkArgument("the text", v.union([TEXT, TEXTS], "a string or a list of strings"), input);
    const translations = await this.worker.call(
      "translate",
      [input].flat().map((text) => ({ text })),
    );
    return typeof input === "string" ? translations[0] : translations;
  }

  /** Returns up to `nbest` different translations, best first, each with its phrases, links and scores. */
  async explain(text: string, options: ExplainOptions = {}): Promise<Translation[]> {
    checkArgument("the text", TEXT, text);
    const { nbest, force } = checkOptions("explain", EXPLAIN_OPTIONS, options, this.warn);
    // A framework's reactive objects cannot be sent to a worker, but plain copies can.
    const forced = force?.map(({ sourceSpan: [start, end], target }) => ({
      sourceSpan: [start, end] as [number, number],
      target,
    }));
    return this.worker.call("explain", { text }, nbest, forced);
  }

  /** Returns up to `count` whole translations of `source` that start with exactly `prefix`, best first. */
  async complete(source: string, prefix: string, options: CompleteOptions = {}): Promise<string[]> {
    checkArgument("the source", TEXT, source);
    checkArgument("the prefix", TEXT, prefix);
    const { count } = checkOptions("complete", COMPLETE_OPTIONS, options, this.warn);
    return this.worker.call("complete", { text: source }, prefix, count);
  }

  /** Translates the content of a catalogue, resource file or document. All but its text stays as it was. */
  translateDocument(content: string, options: DocumentOptions): Promise<TranslatedDocument<string>>;
  translateDocument(
    content: Uint8Array,
    options: DocumentOptions,
  ): Promise<TranslatedDocument<Uint8Array<ArrayBuffer>>>;
  async translateDocument(content: string | Uint8Array, options: DocumentOptions): Promise<unknown> {
    const { onWarning = this.warn, ...plain } = checkContent(content, options, this.warn);
    const { result, warnings } = await this.worker.call(
      "translateDocument",
      content,
      JSON.parse(JSON.stringify(plain)),
    );
    for (const warning of warnings) onWarning(warning);
    return result;
  }

  /** Learns corrections, all or none. They last until the translator is closed, since it has only a copy of the model. */
  async learn(pairs: readonly TextPair[]): Promise<Correction[]> {
    const { result, warnings } = await this.worker.call("learn", checkPairs("pairs", pairs));
    for (const warning of warnings) this.warn(warning);
    return result;
  }

  /** Lists the corrections, oldest first. `learn` takes this list, so a page can store it for the next visit. */
  corrections(): Promise<Correction[]> {
    return this.worker.call("corrections");
  }

  /** Removes a correction and all its effects. Resolves to false if there is none with this id. */
  forget(id: number): Promise<boolean> {
    return this.worker.call("forget", id);
  }

  /** Ends the worker, and frees the model's memory. */
  async close(): Promise<void> {
    this.worker.close();
  }
}
