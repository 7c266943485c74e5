import { type DecoderSettings, MAX_DISTORTION_LIMIT } from "@phrasemill/decoder";
import { SCORE_NAMES, SOURCE_GIVEN_TARGET } from "@phrasemill/phrase-table";
import { PhrasemillError } from "@phrasemill/runtime";
import { checkRange } from "./check-range.js";
import type { DecodingTask } from "./decoding.worker.js";
import { closeDecodingPool, type DecodingPool, inTasks, startDecodingPool } from "./decoding-pool.js";
import { ModelFile } from "./model-file.js";
import { type DecodingSettings, decodingSettings, type Languages, WORD_MODEL } from "./model-settings.js";
import { shareModel } from "./shared-model.js";
import type { Translation } from "./translation.js";

export interface TranslatorOptions {
  /** Defaults to the number of cores. Translations never depend on it. */
  threads?: number;
  signal?: AbortSignal;
  /** The most hypotheses scored for each number of translated words. This and the next default to the model's. */
  beam?: number;
  distortionLimit?: number;
  /** The textbook setting: argmax P(target) · P(source | target) with the distortion model, nothing tuned. */
  noisyChannel?: boolean;
  /** Copy every unknown word, instead of first trying it as a compound or another form of a known one. */
  copyUnknown?: boolean;
}

/** Lines in batches of whatever size they arrive in. */
type LineBatches = Iterable<readonly string[]> | AsyncIterable<readonly string[]>;

export const MOST_ALTERNATIVES = 10_000;
export const WIDEST_BEAM = 100_000;

/** A model opened for translation. */
export class Translator {
  private isClosed = false;

  private constructor(
    private readonly pool: DecodingPool,
    private readonly task: DecodingTask,
    /** The language codes given in training, if any. */
    readonly languages: Languages,
  ) {}

  static async open(path: string, options: TranslatorOptions = {}): Promise<Translator> {
    checkRange("beam", options.beam, 1, WIDEST_BEAM);
    checkRange("distortionLimit", options.distortionLimit, 0, MAX_DISTORTION_LIMIT);
    const pool = startDecodingPool(options);
    try {
      // The workers start up while this thread reads the language models.
      await pool.started();
      return ModelFile.read(path, (file) => {
        const stored = decodingSettings(file);
        const model = shareModel(file, options.noisyChannel ? asNoisyChannel(stored) : stored);
        const { weights, tableLimit } = model.settings;
        const repairs = options.copyUnknown ? "none" : model.settings.repairs;
        const { beam = stored.beam, distortionLimit = stored.distortionLimit } = options;
        const settings: DecoderSettings = { weights, tableLimit, repairs, beam, distortionLimit };
        return new Translator(pool, { model, settings }, file.setting<Languages>("languages") ?? {});
      });
    } catch (error) {
      await pool.close();
      throw error;
    }
  }

  /** The best translation of a text, or of each in a list. */
  translate(text: string): Promise<string>;
  translate(texts: readonly string[]): Promise<string[]>;
  async translate(input: string | readonly string[]): Promise<string | string[]> {
    const batches: string[][] = [];
    for await (const batch of this.translateBatches([[input].flat()])) batches.push(batch);
    return typeof input === "string" ? batches[0][0] : batches.flat();
  }

  /** Up to `nbest` different translations, best first, each with its phrases, links and scores. */
  async explain(text: string, options: { nbest?: number } = {}): Promise<Translation[]> {
    const count = checkRange("nbest", options.nbest, 1, MOST_ALTERNATIVES) ?? 1;
    this.checkOpen();
    return (await this.pool.run("explain", { ...this.task, lines: [text], count }))[0];
  }

  /** @internal Yields translations in order, as soon as they are ready, and not in the batches given. */
  translateBatches(batches: LineBatches): AsyncGenerator<string[]> {
    return this.pool.stream("translate", this.tasks(batches, 1));
  }

  /** @internal */
  explainBatches(batches: LineBatches, count: number): AsyncGenerator<Translation[][]> {
    return this.pool.stream("explain", this.tasks(batches, count));
  }

  async close(): Promise<void> {
    this.isClosed = true;
    await closeDecodingPool(this.pool, this.task.model);
  }

  private async *tasks(
    batches: LineBatches,
    count: number,
  ): AsyncGenerator<DecodingTask & { lines: string[]; count: number }> {
    for await (const batch of batches) {
      this.checkOpen();
      for (const lines of inTasks(batch, (line) => line.length)) yield { ...this.task, lines, count };
    }
  }

  private checkOpen(): void {
    if (this.isClosed) throw new PhrasemillError("the translator is closed");
  }
}

/** The distortion model is α^|jump| with α = 1/e. */
function asNoisyChannel(settings: DecodingSettings): DecodingSettings {
  return {
    ...settings,
    sequenceModels: settings.sequenceModels.filter((name) => name === WORD_MODEL),
    usesPairEvidence: false,
    repairs: "none",
    weights: {
      [WORD_MODEL]: 1,
      [SCORE_NAMES[SOURCE_GIVEN_TARGET]]: 1,
      distortion: 1,
      "unknown-word-penalty": 1,
    },
  };
}
