import { Segmenter, wordCounts } from "@phrasemill/corpus/portable";
import {
  CONSENSUS,
  Decoder,
  type DecoderSettings,
  type SentenceDecoder,
  type TranslationModel,
  withConsensus,
} from "@phrasemill/decoder";
import { type CounterpartModel, Respeller } from "@phrasemill/feature-models";
import { DamagedData } from "@phrasemill/runtime/portable";
import type { CurrentTables } from "./corrections/current-tables.js";
import type { LinkedPairs } from "./model/reader.js";
import type { CombinationSettings, DecodingSettings, ViewSettings } from "./model/settings.js";
import { featureFactory } from "./model/trained-features.js";
import { CombinedDecoder, type Views } from "./views/combined-decoder.js";
import { Cooccurrence } from "./views/cooccurrence.js";
import { Guesses, heldOutWords } from "./views/guesses.js";

/** Builds the decoders of a model's views, each when it is first needed, and keeps them until their settings change. */
export class Decoders {
  /** The view in words is at 0, and the views in units follow. */
  private readonly built: { decoder: Decoder; builtWith: string }[] = [];
  private readonly unitModels: TranslationModel[] = [];
  private latestGuesses: { guesses: Guesses; builtWith: string } | undefined;
  private evidence: { cooccurrence: Cooccurrence; isInSentences: Int32Array } | undefined;
  private respeller: Respeller | undefined;

  /** In tuning, `isHeldOut` marks the training pairs that must stay unseen. */
  constructor(
    private readonly tables: CurrentTables,
    private readonly isHeldOut?: Uint8Array,
  ) {}

  /** Returns the best decoder: the combination of all views, or else the view in words with its consensus. */
  best(settings: DecodingSettings): SentenceDecoder {
    const { combination } = settings;
    if (combination === undefined) return withConsensus(this.ofWords(settings));
    return new CombinedDecoder(this.views(settings, combination), combination);
  }

  ofWords(settings: DecoderSettings): Decoder {
    const { table, sourceVocabulary, targetVocabulary, reader, revision } = this.tables;
    return this.remembered(0, settings, revision, () => ({
      table,
      sourceVocabulary,
      targetVocabulary,
      trainedFeatures: reader.features().map(featureFactory),
      rerankedValues: CONSENSUS.name in settings.weights ? [CONSENSUS] : [],
      names: reader.names,
      counterparts: reader.features().find(({ name }) => name === "word-omission")?.model as CounterpartModel,
      usesPairEvidence: reader.settings.usesPairEvidence,
      ignoresReordering: reader.settings.ignoresReordering,
      usesFuzzyMatches: reader.settings.usesFuzzyMatches && reader.memory !== undefined,
    }));
  }

  /** Returns the decoder of a view in units. Its derivations stay in units until `inWholeWords` joins them. */
  ofUnits(settings: ViewSettings): Decoder {
    const view = settings.layout.view as number;
    this.unitModels[view] ??= this.unitModel(view, settings);
    return this.remembered(view, settings, 0, () => this.unitModels[view]);
  }

  views(settings: DecodingSettings, combination: CombinationSettings): Views {
    const { tables } = this;
    const { sourceVocabulary, targetVocabulary, reader } = tables;
    if (this.evidence === undefined) {
      const corpus = { ...this.pairs(), sourceVocabulary, targetVocabulary };
      this.evidence = {
        cooccurrence: new Cooccurrence(corpus, this.isHeldOut),
        isInSentences: wordCounts(corpus.source, sourceVocabulary.size),
      };
    }
    const { cooccurrence, isInSentences } = this.evidence;
    const isListed = (word: string): boolean => !isInSentences[sourceVocabulary.idOf(word)];
    const leastProbability = combination.leastRespellingProbability;
    this.respeller ??= reader.respelling && new Respeller(reader.respelling);
    return {
      words: this.ofWords(settings),
      units: (settings.unitViews ?? []).map((view) => this.ofUnits(view)),
      cooccurrence,
      targetVocabulary,
      guesses: this.guesses(combination.guessesWords),
      respelling:
        this.respeller && leastProbability !== undefined
          ? { respeller: this.respeller, leastProbability }
          : undefined,
      isTaught: ({ source, ids, isCopy }) =>
        !isCopy && (source.some(isListed) || tables.originOf(source.join(" "), ids) === "correction"),
    };
  }

  guesses(isAllowed: boolean): Guesses {
    const { tables, isHeldOut } = this;
    const builtWith = `${tables.revision} ${isAllowed}`;
    if (this.latestGuesses?.builtWith !== builtWith) {
      const heldOut = isHeldOut && heldOutWords({ ...tables, ...this.pairs() }, isHeldOut);
      const { shares } = tables.reader.habits().names;
      const guesses = new Guesses(tables.wordTranslations(), shares, isAllowed, heldOut);
      this.latestGuesses = { guesses, builtWith };
    }
    return this.latestGuesses.guesses;
  }

  private remembered(
    view: number,
    settings: DecoderSettings,
    revision: number,
    modelOf: () => TranslationModel,
  ): Decoder {
    const builtWith = JSON.stringify([revision, settings]);
    if (this.built[view]?.builtWith !== builtWith)
      this.built[view] = { decoder: new Decoder(modelOf(), settings), builtWith };
    return this.built[view].decoder;
  }

  private unitModel(view: number, { layout, usesPairEvidence }: ViewSettings): TranslationModel {
    const { reader } = this.tables;
    const segmenter = new Segmenter(reader.units(view));
    const guesses = this.guesses(true);
    return {
      table: reader.phrases(layout),
      sourceVocabulary: reader.vocabulary(`source ${view}`),
      targetVocabulary: reader.vocabulary(`target ${view}`),
      trainedFeatures: reader.features(view).map(featureFactory),
      usesPairEvidence,
      split: (word) => guesses.split(word, segmenter),
    };
  }

  private pairs(): LinkedPairs {
    const pairs = this.tables.reader.trainingPairs();
    if (pairs === undefined) throw new DamagedData("it lacks its corpus");
    return pairs;
  }
}
