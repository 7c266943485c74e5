import { Segmenter } from "@phrasemill/corpus";
import {
  Cooccurrence,
  Decoder,
  type DecoderSettings,
  type SentenceDecoder,
  type TranslationModel,
  UnitDecoder,
  type Views,
} from "@phrasemill/decoder";
import { Respeller } from "@phrasemill/feature-models";
import { featureFactory } from "../features/trained-features.js";
import type { LiveModel } from "../model/live-model.js";
import { loadUnits, type StoredViews } from "./stored-views.js";

/** A model's further views as one thread holds them. Each part is read when it is first needed. */
export class OpenViews {
  private readonly models: TranslationModel[] = [];
  private readonly decoders: { decoder: Decoder; builtWith: string }[] = [];
  /** By source word: whether a training sentence has it. */
  private isInCorpus: Uint8Array | undefined;
  private respeller: Respeller | undefined;
  private cooccurrence: Cooccurrence | undefined;

  constructor(
    private readonly model: LiveModel,
    private readonly stored: StoredViews,
  ) {}

  unitDecoder(index: number, settings: DecoderSettings): SentenceDecoder {
    const builtWith = JSON.stringify(settings);
    if (this.decoders[index]?.builtWith !== builtWith) {
      this.models[index] ??= this.open(index);
      this.decoders[index] = { decoder: new Decoder(this.models[index], settings), builtWith };
    }
    return new UnitDecoder(this.decoders[index].decoder, this.model.targetVocabulary);
  }

  /** `settings` go by view of units. In tuning, `isHeldOut` marks the training pairs that must stay unseen. */
  with(words: Decoder, settings: readonly DecoderSettings[], isHeldOut?: Uint8Array): Views {
    const { model } = this;
    const { corpus, ngramCounts, respelling } = this.stored;
    this.respeller ??= respelling && new Respeller(respelling);
    this.cooccurrence ??= new Cooccurrence(
      {
        source: { tokens: new Int32Array(corpus.sourceTokens), offsets: corpus.sourceOffsets },
        target: { tokens: new Int32Array(corpus.targetTokens), offsets: corpus.targetOffsets },
        sourceVocabulary: model.sourceVocabulary,
        targetVocabulary: model.targetVocabulary,
      },
      isHeldOut,
    );
    if (this.isInCorpus === undefined) {
      this.isInCorpus = new Uint8Array(model.sourceVocabulary.size);
      for (const word of corpus.sourceTokens) this.isInCorpus[word] = 1;
    }
    const isListed = (word: string): boolean => !this.isInCorpus?.[model.sourceVocabulary.idOf(word)];
    return {
      words,
      units: settings.map((own, index) => this.unitDecoder(index, own)),
      corpus: { ngramCounts, cooccurrence: this.cooccurrence },
      targetWords: model.targetVocabulary.words,
      respeller: this.respeller,
      isTaught: ({ source, ids, isCopy }) =>
        !isCopy && (source.some(isListed) || model.originOf(source.join(" "), ids) === "correction"),
    };
  }

  private open(index: number): TranslationModel {
    const { file } = this.model;
    const { settings, featureModels } = this.stored.units[index];
    const view = settings.layout.view as number;
    const segmenter = new Segmenter(loadUnits(file, view));
    return {
      table: file.phrases(settings.layout),
      sourceVocabulary: file.vocabulary(`source ${view}`),
      targetVocabulary: file.vocabulary(`target ${view}`),
      trainedFeatures: featureModels.map(featureFactory),
      usesPairEvidence: settings.usesPairEvidence,
      split: (word) => segmenter.split(word),
    };
  }
}
