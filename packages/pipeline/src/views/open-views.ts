import { Segmenter } from "@phrasemill/corpus";
import {
  type CombinationSettings,
  Cooccurrence,
  Decoder,
  type DecoderSettings,
  Guesses,
  type HeldOutWords,
  type TranslationModel,
  UnitDecoder,
  type ViewDecoder,
  type Views,
} from "@phrasemill/decoder";
import { Respeller } from "@phrasemill/feature-models";
import { featureFactory } from "../features/trained-features.js";
import type { LiveModel } from "../model/live-model.js";
import type { StoredCorpus } from "../model/stored-corpus.js";
import { loadUnits, type StoredViews } from "./stored-views.js";

/** Format 2 has no held-out verdict on guessing. It guesses if this share of a new text's words are unknown. */
const MANY_NEW_WORDS = 0.1;

/** A model's further views as one thread holds them. Each part is read when it is first needed. */
export class OpenViews {
  private readonly models: TranslationModel[] = [];
  private readonly decoders: { decoder: Decoder; builtWith: string }[] = [];
  /** By source word: how often the training sentences have it. */
  private sourceCounts: Int32Array | undefined;
  private hasManyNewWords = false;
  private latestGuesses: { guesses: Guesses; builtWith: string } | undefined;
  private respeller: Respeller | undefined;
  private cooccurrence: Cooccurrence | undefined;

  constructor(
    private readonly model: LiveModel,
    private readonly stored: StoredViews,
  ) {}

  unitDecoder(index: number, settings: DecoderSettings, isHeldOut?: Uint8Array): ViewDecoder {
    const builtWith = JSON.stringify(settings);
    if (this.decoders[index]?.builtWith !== builtWith) {
      this.models[index] ??= this.open(index, isHeldOut);
      this.decoders[index] = { decoder: new Decoder(this.models[index], settings), builtWith };
    }
    return new UnitDecoder(this.decoders[index].decoder, this.model.targetVocabulary);
  }

  /** `settings` go by view of units. In tuning, `isHeldOut` marks the training pairs that must stay unseen. */
  with(
    words: Decoder,
    settings: readonly DecoderSettings[],
    combination: CombinationSettings,
    isHeldOut?: Uint8Array,
  ): Views {
    const { model } = this;
    const { corpus, respelling } = this.stored;
    const leastProbability = combination.leastRespellingProbability;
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
    if (this.sourceCounts === undefined) {
      const counts = new Int32Array(model.sourceVocabulary.size);
      for (const word of corpus.sourceTokens) counts[word]++;
      this.sourceCounts = counts;
      this.hasManyNewWords =
        counts.filter((count) => count === 1).length >= MANY_NEW_WORDS * corpus.sourceTokens.length;
    }
    const isListed = (word: string): boolean => !this.sourceCounts?.[model.sourceVocabulary.idOf(word)];
    return {
      words,
      units: settings.map((own, index) => this.unitDecoder(index, own, isHeldOut)),
      cooccurrence: this.cooccurrence,
      targetVocabulary: model.targetVocabulary,
      guesses: this.guesses(combination.guessesWords ?? this.hasManyNewWords, isHeldOut),
      respelling:
        this.respeller && leastProbability !== undefined
          ? { respeller: this.respeller, leastProbability }
          : undefined,
      isTaught: ({ source, ids, isCopy }) =>
        !isCopy && (source.some(isListed) || model.originOf(source.join(" "), ids) === "correction"),
    };
  }

  guesses(isAllowed: boolean, isHeldOut?: Uint8Array): Guesses {
    const { model } = this;
    const builtWith = `${model.revision} ${isAllowed}`;
    if (this.latestGuesses?.builtWith !== builtWith) {
      const guesses = new Guesses(
        model.wordTranslations(),
        model.habits().names.shares,
        isAllowed,
        isHeldOut && heldOutWords(this.stored.corpus, isHeldOut, model),
      );
      this.latestGuesses = { guesses, builtWith };
    }
    return this.latestGuesses.guesses;
  }

  private open(index: number, isHeldOut: Uint8Array | undefined): TranslationModel {
    const { file } = this.model;
    const { settings, featureModels } = this.stored.units[index];
    const view = settings.layout.view as number;
    const segmenter = new Segmenter(loadUnits(file, view));
    const guesses = this.guesses(true, isHeldOut);
    return {
      table: file.phrases(settings.layout),
      sourceVocabulary: file.vocabulary(`source ${view}`),
      targetVocabulary: file.vocabulary(`target ${view}`),
      trainedFeatures: featureModels.map(featureFactory),
      usesPairEvidence: settings.usesPairEvidence,
      split: (word) => guesses.split(word, segmenter),
    };
  }
}

function heldOutWords(corpus: StoredCorpus, isHeldOut: Uint8Array, model: LiveModel): HeldOutWords {
  const [source, target] = (["source", "target"] as const).map((side) => {
    const [tokens, offsets] = [corpus[`${side}Tokens`], corpus[`${side}Offsets`]];
    const isOnlyHeldOut = new Uint8Array(model[`${side}Vocabulary`].size);
    for (const mark of [1, 0]) {
      for (let pair = 0; pair < isHeldOut.length; pair++)
        if (isHeldOut[pair] === mark)
          for (const word of tokens.subarray(offsets[pair], offsets[pair + 1])) isOnlyHeldOut[word] = mark;
    }
    return isOnlyHeldOut;
  });
  return { source, target };
}
