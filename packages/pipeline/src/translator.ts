/// <reference lib="esnext.disposable" />

import type { Correction, Languages, TextPair, Translation } from "@phrasemill/engine";
import { checkNotReplaced, Learner, LOCK_WAIT_MILLISECONDS, listCorrections } from "@phrasemill/model";
import { checkArgument, checkOptions, PATH, processWarning, TEXT, TEXTS } from "@phrasemill/runtime";
import { faultWarning } from "@phrasemill/text";
import * as v from "valibot";
import { EnginePool } from "./engines/engine-pool.js";
import {
  COMPLETE_OPTIONS,
  type CompleteOptions,
  EXPLAIN_OPTIONS,
  type ExplainOptions,
  TRANSLATOR_OPTIONS,
  type TranslatorOptions,
} from "./engines/options.js";
import { withEngineOf } from "./engines/setup.js";
import {
  type DocumentOptions,
  type TranslatedDocument,
  translateContent,
} from "./files/translate-content.js";
import { ChangeQueue } from "./learning/change-queue.js";

/** A translator holds a model open for translation. */
export class Translator {
  /** The language codes, if there are any, were given in training or found in the corpus. */
  readonly languages: Languages;
  private readonly changes = new ChangeQueue({
    attempt: LOCK_WAIT_MILLISECONDS / 8,
    total: LOCK_WAIT_MILLISECONDS,
  });
  private startedLearner: Learner | undefined;

  private constructor(
    private readonly engines: EnginePool,
    private readonly onWarning: TranslatorOptions["onWarning"],
  ) {
    this.languages = engines.setup.languages;
  }

  static async open(path: string, options: TranslatorOptions = {}): Promise<Translator> {
    checkArgument("the model", PATH, path);
    options = checkOptions("Translator.open", TRANSLATOR_OPTIONS, options, processWarning);
    return new Translator(await EnginePool.open(path, options), options.onWarning);
  }

  /** Returns the best translation of a text, or of each in a list. */
  translate(text: string): Promise<string>;
  translate(texts: readonly string[]): Promise<string[]>;
  async translate(input: string | readonly string[]): Promise<string | string[]> {
    checkArgument("the text", v.union([TEXT, TEXTS], "a string or a list of strings"), input);
    const results = await this.engines.all("translate", [input].flat());
    return typeof input === "string" ? results[0].translation : results.map(({ translation }) => translation);
  }

  /**
   * Returns up to `nbest` different translations, best first, each with its phrases, links and scores. All of them
   * have the phrases in `force`.
   */
  async explain(text: string, options: ExplainOptions = {}): Promise<Translation[]> {
    checkArgument("the text", TEXT, text);
    const { nbest, force } = checkOptions(
      "explain",
      EXPLAIN_OPTIONS,
      options,
      this.onWarning ?? processWarning,
    );
    // A caller's own fields might not be fit to send to a worker.
    const forced = force?.map(({ sourceSpan, target }) => ({ sourceSpan, target }));
    return (await this.engines.all("explain", [text], { count: nbest, forced }))[0];
  }

  /** Returns up to `count` whole translations of `source` that start with exactly `prefix`, best first. */
  async complete(source: string, prefix: string, options: CompleteOptions = {}): Promise<string[]> {
    checkArgument("the source", TEXT, source);
    checkArgument("the prefix", TEXT, prefix);
    const { count } = checkOptions("complete", COMPLETE_OPTIONS, options, this.onWarning ?? processWarning);
    return this.engines.complete({ text: source }, prefix, count);
  }

  /** Translates the content of a catalogue, resource file or document. All but its text stays as it was. */
  translateDocument(content: string, options: DocumentOptions): Promise<TranslatedDocument<string>>;
  translateDocument(content: Uint8Array, options: DocumentOptions): Promise<TranslatedDocument<Uint8Array>>;
  async translateDocument(content: string | Uint8Array, options: DocumentOptions): Promise<unknown> {
    this.engines.checkOpen();
    return translateContent(this.engines, content, options, this.onWarning);
  }

  /** Stores corrections in the model file, all or none. They are on the disk, and in use, once this resolves. */
  async learn(pairs: readonly TextPair[]): Promise<Correction[]> {
    this.engines.checkOpen();
    const aligned = this.learner().align(pairs);
    const stored = this.changes.add((wait) => this.learner().store(aligned, wait));
    const warnings = Promise.all(aligned.map((pair) => faultWarning(pair, this.languages)));
    const [corrections, problems] = await Promise.all([stored, warnings]);
    for (const [at, problem] of problems.entries())
      if (problem) (this.onWarning ?? processWarning)(`pairs[${at}]: ${problem}`);
    return corrections;
  }

  /** Lists the corrections, oldest first. */
  async corrections(): Promise<Correction[]> {
    this.engines.checkOpen();
    return withEngineOf(this.engines.setup, (_, file) => listCorrections(file));
  }

  /** Removes a correction and all its effects. Resolves to false if there is none with this id. */
  async forget(id: number): Promise<boolean> {
    this.engines.checkOpen();
    return this.changes.add((wait) => this.learner().forget([id], wait).length === 0);
  }

  async close(): Promise<void> {
    await Promise.all([this.engines.close(), this.changes.finished]);
  }

  /** Lets `await using` close the translator. */
  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  private learner(): Learner {
    const { model } = this.engines.setup;
    checkNotReplaced(model);
    this.startedLearner ??= new Learner(model.path);
    return this.startedLearner;
  }
}
