/** The models that a thread holds open between tasks. */
import {
  CombinedDecoder,
  Decoder,
  type DecoderSettings,
  type SentenceDecoder,
  type TranslationModel,
} from "@phrasemill/decoder";
import { featureFactory } from "../features/trained-features.js";
import { Glossary } from "../glossary/glossary.js";
import { TranslationMemory } from "../memory/translation-memory.js";
import { LiveModel } from "../model/live-model.js";
import { asModelError } from "../model/model-access.js";
import type { Languages } from "../model/model-settings.js";
import type { SharedModel } from "../model/shared-model.js";
import { withRememberedRows } from "../training/tuning/remembered.js";
import { OpenViews } from "../views/open-views.js";
import { WordBuilder } from "./built-words.js";
import { LinePlanner } from "./line-planner.js";

export interface DecodingTask {
  model: SharedModel;
  /** For the view in words. */
  settings: DecoderSettings;
  /** They settle the branches of a plural. */
  languages?: Languages;
  /** A list of terms as JSON, which is the same in all of a model's tasks. */
  glossary?: Uint8Array;
  /** Patterns for placeholders besides those of training, likewise. */
  protect?: readonly string[];
  /** The same sentences will come again, with other weights. */
  isTuning?: boolean;
}

export class OpenModel {
  readonly model: LiveModel;
  readonly memory: TranslationMemory | undefined;
  readonly planner: LinePlanner;
  readonly builder: WordBuilder;
  readonly views: OpenViews | undefined;
  private readonly tuningTable: TranslationModel["table"] | undefined;
  private built: { decoder: Decoder; builtWith: string } | undefined;

  constructor(task: DecodingTask) {
    const model = LiveModel.open(task.model);
    const codec = task.protect ? model.codec.protecting(task.protect) : model.codec;
    const glossary = task.glossary && new Glossary(JSON.parse(Buffer.from(task.glossary).toString()), codec);
    this.model = model;
    this.tuningTable = task.isTuning ? withRememberedRows(model.table) : undefined;
    this.memory = task.model.memory && new TranslationMemory(model, codec, task.model.memory);
    this.planner = new LinePlanner(model, codec, glossary, this.memory, task.languages?.target);
    this.builder = new WordBuilder(model, task.model.compounds);
    this.views = task.model.views && new OpenViews(model, task.model.views);
  }

  wordDecoder(task: DecodingTask): Decoder {
    const builtWith = JSON.stringify([this.model.revision, task.settings]);
    if (this.built?.builtWith !== builtWith) {
      const { table, sourceVocabulary, targetVocabulary } = this.model;
      const { featureModels, settings } = task.model;
      const decoder = new Decoder(
        {
          table: this.tuningTable ?? table,
          sourceVocabulary,
          targetVocabulary,
          trainedFeatures: featureModels.map(featureFactory),
          names: task.model.names,
          counterparts: task.model.counterparts,
          usesPairEvidence: settings.usesPairEvidence,
          ignoresReordering: settings.ignoresReordering,
          usesFuzzyMatches: settings.usesFuzzyMatches && this.memory !== undefined,
        },
        task.settings,
      );
      this.built = { decoder, builtWith };
    }
    return this.built.decoder;
  }

  /** All the views together, where the model has several. */
  decoder(task: DecodingTask, isHeldOut?: Uint8Array): SentenceDecoder {
    const words = this.wordDecoder(task);
    const { unitViews = [], combination } = task.model.settings;
    if (this.views === undefined || combination === undefined) return words;
    return new CombinedDecoder(this.views.with(words, unitViews, combination, isHeldOut), combination);
  }
}

const openModels = new Map<string, OpenModel>();

export function withModel<Result>(task: DecodingTask, use: (open: OpenModel) => Result): Result {
  try {
    const open = openModels.get(task.model.id) ?? new OpenModel(task);
    openModels.set(task.model.id, open);
    return open.model.read(() => use(open));
  } catch (error) {
    throw asModelError(error, task.model.path);
  }
}

/** Matters where tasks run on the caller's thread; a worker's models go with the worker. */
export function release(id: string): void {
  openModels.get(id)?.model.file.close();
  openModels.delete(id);
}
