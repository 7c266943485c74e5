/// <reference lib="esnext.disposable" preserve="true" />
import { type DecoderSettings, MAX_DISTORTION_LIMIT } from "@phrasemill/decoder";
import { PhrasemillError, sharedCopy } from "@phrasemill/runtime";
import { compilePatterns, type Message } from "@phrasemill/text";
import {
  BOOLEAN,
  checkArgument,
  checkOptions,
  either,
  LIST,
  NUMBER,
  type OptionKinds,
  PATH,
  pickOptions,
  RUN_OPTIONS,
  TEXT,
  TEXT_OR_TEXTS,
  TEXTS,
} from "../check-arguments.js";
import { checkRange } from "../check-range.js";
import { checkPairs } from "../corrections/check-pairs.js";
import type { Correction, TextPair } from "../corrections/correction.js";
import type { NewCorrection } from "../corrections/correction-table.js";
import { readGlossary } from "../glossary/glossary-file.js";
import type { PhraseExample } from "../inspection/examples.js";
import type { PhraseEntry } from "../inspection/inspect.js";
import type { LineTrace, TraceRequest } from "../inspection/line-trace.js";
import { ModelFile } from "../model/model-file.js";
import {
  type DecodingSettings,
  decodingSettings,
  type Languages,
  modelLanguages,
  modelText,
  WORD_MODEL,
} from "../model/model-settings.js";
import { shareModel } from "../model/shared-model.js";
import type { AssessedTranslation } from "./assessed-translation.js";
import { closeDecodingPool, DecodingPool, inTasks } from "./decoding-pool.js";
import { checkForced } from "./forced-phrases.js";
import { Keeper } from "./keeper.js";
import { NOISY_CHANNEL_WEIGHTS } from "./noisy-channel.js";
import type { DecodingTask } from "./open-model.js";
import { type DocumentOptions, type TranslatedDocument, translateContent } from "./translate-content.js";
import type { ForcedPhrase, Translation } from "./translation.js";

export interface TranslatorOptions {
  /** Defaults to the number of cores. Translations never depend on it. */
  threads?: number;
  /** @internal For a server: keeps the caller's thread free even with `threads: 1`. */
  longRunning?: boolean;
  signal?: AbortSignal;
  /** Told of doubtful input, such as a glossary that looks swapped. */
  onWarning?: (message: string) => void;
  /** The most hypotheses scored for each number of translated words. This and the next default to the model's. */
  beam?: number;
  distortionLimit?: number;
  /** The textbook setting: argmax P(target) · P(source | target) with the distortion model, nothing tuned. */
  noisyChannel?: boolean;
  /** Copy every unknown word, instead of first trying it as a compound or another form of a known one. */
  copyUnknown?: boolean;
  /** Terms with the translations that they must get: a CSV, TSV or TBX file, or a list. */
  glossary?: string | readonly TextPair[];
  /** Regular expressions for more placeholders: what they match comes out once, as it is. */
  protect?: readonly string[];
  /** False gives the plain decoder, which looks nothing up among the training pairs. */
  memory?: boolean;
}

/** `onProgress` is never called, but one object of run options may serve both `train` and a translator. */
const TRANSLATOR_OPTIONS: OptionKinds<TranslatorOptions> = {
  ...RUN_OPTIONS,
  longRunning: BOOLEAN,
  beam: NUMBER,
  distortionLimit: NUMBER,
  noisyChannel: BOOLEAN,
  copyUnknown: BOOLEAN,
  glossary: either(PATH, LIST),
  protect: TEXTS,
  // One object of options may serve `train` too, where this is a size.
  memory: either(BOOLEAN, NUMBER),
};

/** @internal Leaves out a command's other flags. */
export function translatorOptionsIn(flags: TranslatorOptions): TranslatorOptions {
  return pickOptions<TranslatorOptions>(TRANSLATOR_OPTIONS, flags);
}

/** Lines in batches of whatever size they arrive in. */
type LineBatches = Iterable<readonly (string | Message)[]> | AsyncIterable<readonly (string | Message)[]>;

export const MOST_ALTERNATIVES = 10_000;
export const WIDEST_BEAM = 100_000;

/** A model opened for translation. */
export class Translator {
  private isClosed = false;
  private startedKeeper: Keeper | undefined;

  private constructor(
    private readonly pool: DecodingPool,
    private readonly task: DecodingTask,
    /** The language codes given in training or found in the corpus, if any. */
    readonly languages: Languages,
    /** @internal As in the `DocumentOptions` of a format. */
    readonly movesTags: boolean,
    private readonly onWarning: TranslatorOptions["onWarning"],
  ) {}

  static async open(path: string, options: TranslatorOptions = {}): Promise<Translator> {
    checkArgument("the model", PATH, path);
    options = checkOptions("Translator.open", TRANSLATOR_OPTIONS, options);
    checkRange("beam", options.beam, 1, WIDEST_BEAM);
    checkRange("distortionLimit", options.distortionLimit, 0, MAX_DISTORTION_LIMIT);
    compilePatterns(options.protect);
    const pool = new DecodingPool({ ...options, hasSmallHeaps: true });
    try {
      // The workers start up while this thread reads the language models.
      await pool.started();
      const { languages, movesTags, ...task } = ModelFile.read(path, (file) => {
        const stored = withOptions(decodingSettings(file), options);
        const model = shareModel(
          file,
          options.noisyChannel ? asNoisyChannel(stored, file.format) : stored,
          options.memory !== false && !options.noisyChannel,
        );
        const { weights, tableLimit } = model.settings;
        const repairs = options.copyUnknown ? "none" : model.settings.repairs;
        const { beam = stored.beam, distortionLimit = stored.distortionLimit } = options;
        const isLimitFixed = options.distortionLimit !== undefined || stored.isLimitFixed;
        const settings: DecoderSettings = {
          weights,
          tableLimit,
          repairs,
          beam,
          distortionLimit,
          isLimitFixed,
        };
        return {
          model: options.noisyChannel ? { ...model, compounds: undefined } : model,
          settings,
          languages: modelLanguages(file),
          movesTags: !modelText(file).source.tokenized,
        };
      });
      const glossary = await shareGlossary(path, options);
      return new Translator(
        pool,
        { ...task, glossary, languages, protect: options.protect },
        languages,
        movesTags,
        options.onWarning,
      );
    } catch (error) {
      await pool.close();
      throw error;
    }
  }

  /** The best translation of a text, or of each in a list. */
  translate(text: string): Promise<string>;
  translate(texts: readonly string[]): Promise<string[]>;
  async translate(input: string | readonly string[]): Promise<string | string[]> {
    checkArgument("the text", TEXT_OR_TEXTS, input);
    const batches: string[][] = [];
    for await (const batch of this.translateBatches([[input].flat()])) batches.push(batch);
    return typeof input === "string" ? batches[0][0] : batches.flat();
  }

  /**
   * Up to `nbest` different translations, best first, each with its phrases, links and scores. All of them
   * have the phrases in `force`.
   */
  async explain(
    text: string,
    options: { nbest?: number; force?: readonly ForcedPhrase[] } = {},
  ): Promise<Translation[]> {
    checkArgument("the text", TEXT, text);
    options = checkOptions("explain", { nbest: NUMBER, force: LIST }, options, this.onWarning);
    const count = checkRange("nbest", options.nbest, 1, MOST_ALTERNATIVES) ?? 1;
    this.checkOpen();
    const forced = checkForced(options.force ?? []);
    return (await this.pool.run("explain", { ...this.task, messages: [{ text }], count, forced }))[0];
  }

  /** Translates the content of a catalogue, resource file or document. All but its text stays as it was. */
  translateDocument(content: string, options: DocumentOptions): Promise<TranslatedDocument<string>>;
  translateDocument(content: Uint8Array, options: DocumentOptions): Promise<TranslatedDocument<Uint8Array>>;
  async translateDocument(content: string | Uint8Array, options: DocumentOptions): Promise<unknown> {
    this.checkOpen();
    return translateContent(this, content, options, this.onWarning);
  }

  /** Stores corrections in the model file, all or none. They are on the disk, and in use, once this resolves. */
  async learn(pairs: readonly TextPair[]): Promise<Correction[]> {
    const { keeper } = this;
    const checked = checkPairs("pair", pairs);
    let aligned: NewCorrection[] | undefined;
    return keeper.change(async (waitMilliseconds) => {
      aligned ??= await keeper.run("align", { pairs: checked });
      return keeper.run("store", { aligned, waitMilliseconds });
    });
  }

  /** Oldest first. */
  async corrections(): Promise<Correction[]> {
    return this.keeper.run("corrections", {});
  }

  /** Removes a correction and all its effects. Resolves to false if there is none with this id. */
  async forget(id: number): Promise<boolean> {
    const { keeper } = this;
    return keeper.change((waitMilliseconds) => keeper.run("forget", { id, waitMilliseconds }));
  }

  /** @internal A phrase's translations, likeliest first. `source` is as `explain` gives it, or as typed. */
  async phraseOptions(source: string): Promise<PhraseEntry[]> {
    return this.keeper.run("phraseOptions", { source });
  }

  /** @internal Source phrases that go on from `prefix`, shortest first. */
  async completions(prefix: string, limit: number): Promise<string[]> {
    return this.keeper.run("completions", { prefix, limit });
  }

  /** @internal Whether the model's path still leads to the model that was opened. */
  async isCurrent(): Promise<boolean> {
    return this.keeper.run("isCurrent", {});
  }

  /** @internal The texts of what `explain` gives. */
  async alternatives(message: Message, count: number): Promise<string[]> {
    this.checkOpen();
    return this.pool.run("alternatives", { ...this.task, messages: [message], count });
  }

  /** @internal What `explain` gives, as JSON in UTF-8. */
  async explainAsJson(text: string, count: number, force: readonly ForcedPhrase[]): Promise<Uint8Array> {
    this.checkOpen();
    return this.pool.run("explainAsJson", {
      ...this.task,
      messages: [{ text }],
      count,
      forced: checkForced(force),
    });
  }

  /** @internal The sentence pairs that a pair of phrases came from, corrections first. */
  async examples(source: string, target: string, limit = 10): Promise<PhraseExample[]> {
    checkRange("limit", limit, 1, MOST_ALTERNATIVES);
    return this.keeper.run("examples", { source, target, limit });
  }

  /** @internal Like `translate`, for the messages of a document. */
  async translateMessages(messages: readonly Message[]): Promise<string[]> {
    const batches: string[][] = [];
    for await (const batch of this.translateBatches([messages])) batches.push(batch);
    return batches.flat();
  }

  /** @internal Like `translateMessages`, with how far to trust each translation. */
  async assessMessages(messages: readonly Message[]): Promise<AssessedTranslation[]> {
    const batches: AssessedTranslation[][] = [];
    for await (const batch of this.pool.stream("assess", this.tasks([messages], 1))) batches.push(batch);
    return batches.flat();
  }

  /** @internal Yields translations in order, as soon as they are ready, and not in the batches given. */
  async *translateBatches(
    batches: LineBatches,
    onOmission?: (index: number, words: string[]) => void,
  ): AsyncGenerator<string[]> {
    let done = 0;
    for await (const batch of this.pool.stream("translate", this.tasks(batches, 1))) {
      for (const [index, { omittedWords }] of batch.entries())
        if (omittedWords.length > 0) onOmission?.(done + index, omittedWords);
      done += batch.length;
      yield batch.map(({ translation }) => translation);
    }
  }

  /** @internal */
  explainBatches(batches: LineBatches, count: number): AsyncGenerator<Translation[][]> {
    return this.pool.stream("explain", this.tasks(batches, count));
  }

  /** @internal How each line is searched, in order. */
  trace(requests: readonly TraceRequest[]): AsyncGenerator<LineTrace> {
    this.checkOpen();
    return this.pool.stream(
      "trace",
      requests.map((request) => ({ ...this.task, ...request })),
    );
  }

  async close(): Promise<void> {
    this.isClosed = true;
    await this.startedKeeper?.close();
    await closeDecodingPool(this.pool, this.task.model);
  }

  /** For `await using`. */
  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  private async *tasks(
    batches: LineBatches,
    count: number,
  ): AsyncGenerator<DecodingTask & { messages: Message[]; count: number }> {
    for await (const batch of batches) {
      this.checkOpen();
      const all = batch.map((line) => (typeof line === "string" ? { text: line } : line));
      for (const messages of inTasks(all, ({ text }) => text.length)) yield { ...this.task, messages, count };
    }
  }

  private get keeper(): Keeper {
    this.checkOpen();
    this.startedKeeper ??= new Keeper(this.task.model, this.pool.isServing);
    return this.startedKeeper;
  }

  private checkOpen(): void {
    if (this.isClosed) throw new PhrasemillError("the translator is closed");
  }
}

/** The search limits hold for all views. Units below the word are a way to translate unknown words too. */
function withOptions(stored: DecodingSettings, options: TranslatorOptions): DecodingSettings {
  if (options.copyUnknown || options.noisyChannel)
    return { ...stored, unitViews: undefined, combination: undefined };
  const unitViews = stored.unitViews?.map((view) => {
    const { beam = view.beam, distortionLimit = view.distortionLimit } = options;
    return { ...view, beam, distortionLimit };
  });
  return { ...stored, unitViews };
}

/** JSON in shared memory, which goes with every task at no cost. */
async function shareGlossary(model: string, options: TranslatorOptions): Promise<Uint8Array | undefined> {
  const { glossary } = options;
  if (glossary === undefined) return undefined;
  const terms = typeof glossary === "string" ? await readGlossary(glossary, model, options) : glossary;
  return sharedCopy(new TextEncoder().encode(JSON.stringify(checkPairs("glossary term", terms))));
}

function asNoisyChannel(settings: DecodingSettings, format: number): DecodingSettings {
  return {
    ...settings,
    sequenceModels: settings.sequenceModels.filter((name) => name === WORD_MODEL),
    usesPairEvidence: false,
    usesFuzzyMatches: false,
    // More recombination changes what the beam holds, and format 1 must translate as it did.
    ignoresReordering: format > 1,
    repairs: "none",
    weights: NOISY_CHANNEL_WEIGHTS,
  };
}
