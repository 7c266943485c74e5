import { linkSource, linkTarget } from "@phrasemill/alignment";
import { CONSENSUS, VOTERS, withConsensus } from "./consensus.js";
import type { FeatureSet } from "./feature.js";
import { END, OPTION, START } from "./hypotheses.js";
import { createFeatures, type TranslationModel } from "./model.js";
import { DistinctPaths, extendWording, type Path } from "./nbest.js";
import { Options } from "./options.js";
import { type Pin, PinnedOptions, type SpreadSentence, spreadAround } from "./pins.js";
import { Search } from "./search.js";
import { Tally } from "./step.js";
import { type RepairScope, UnknownWords } from "./unknown-words.js";

export interface DecoderSettings {
  /** By feature name; a feature without one has weight 0. */
  weights: Readonly<Record<string, number>>;
  /** The most hypotheses scored for each number of covered words. */
  beam: number;
  /** The widest jump between phrases, up to MAX_DISTORTION_LIMIT. */
  distortionLimit: number;
  /** The most translations tried for one phrase. */
  tableLimit: number;
  repairs: RepairScope;
  /** Hypotheses this far below the best are dropped, in units of the n-gram models' summed weight. */
  margin?: number;
}

/** One phrase of a translation. */
export interface TranslatedPhrase {
  /** The source words; `end` is one past the last. */
  start: number;
  end: number;
  /** The phrase looked up, which differs from those words where an unknown one was repaired. */
  source: string[];
  words: string[];
  /** The words' ids, which for a copied word that the model lacks is UNKNOWN_WORD. */
  ids: number[];
  /** A position in the source sentence, and one in `words`. */
  links: [number, number][];
  isCopy: boolean;
  /** Unweighted, in the order of `Decoder.featureNames`. */
  values: Float64Array;
}

export interface Derivation {
  /** In target order. Derivations of one sentence share the phrases that they have in common. */
  phrases: TranslatedPhrase[];
  score: number;
}

interface SearchedSentence extends SpreadSentence {
  ids: Int32Array;
  lists: Int32Array;
}

const DEFAULT_MARGIN = 14;

export class Decoder {
  readonly featureNames: readonly string[];
  private readonly features: FeatureSet;
  private readonly weights: Float64Array;
  private readonly options: Options;
  private readonly pinned: PinnedOptions;
  private readonly search: Search;
  private readonly unknownWords: UnknownWords;

  constructor(
    private readonly model: TranslationModel,
    settings: DecoderSettings,
  ) {
    const { beam, distortionLimit, tableLimit, margin = DEFAULT_MARGIN } = settings;
    this.features = createFeatures(model.table.layout, model.sequenceModels, model.usesPairEvidence);
    if (CONSENSUS in settings.weights) this.features.layout.addValues(CONSENSUS);
    this.featureNames = this.features.layout.names;
    this.weights = Float64Array.from(this.featureNames, (name) => settings.weights[name] ?? 0);
    this.options = new Options(model.table, model.targetVocabulary, this.features, this.weights, tableLimit);
    this.pinned = new PinnedOptions(model, this.options);
    this.unknownWords = new UnknownWords(
      model.table,
      model.sourceVocabulary,
      model.targetVocabulary,
      settings.repairs,
    );
    const scale = model.sequenceModels
      .filter((part) => "ngramCounts" in part)
      .reduce((sum, { name }) => sum + Math.abs(settings.weights[name] ?? 0), 0);
    this.search = new Search(
      this.features,
      this.weights,
      this.options.store,
      model.table.layout.longestSource,
      {
        beam,
        distortionLimit,
        margin: scale > 0 ? margin * scale : Infinity,
      },
    );
  }

  /** Up to `count` translations that differ in their words, best first. */
  decode(sentence: readonly string[], count = 1, pins: readonly Pin[] = []): Derivation[] {
    if (this.featureNames.at(-1) !== CONSENSUS || sentence.length === 0)
      return this.searchFor(sentence, count, pins);
    const derivations = this.searchFor(sentence, Math.max(count, VOTERS), pins);
    return withConsensus(derivations, this.featureNames, this.weights).slice(0, count);
  }

  private searchFor(sentence: readonly string[], count: number, pins: readonly Pin[]): Derivation[] {
    const longest = this.model.table.layout.longestSource;
    const spread = spreadAround(sentence, pins, longest, (word) => this.unknownWords.repair(word));
    const { words } = spread;
    const ids = Int32Array.from(words, (word) => this.model.sourceVocabulary.idOf(word));
    const lists = this.options.listsFor(words, ids, longest);
    this.pinned.clear();
    if (pins.length > 0) this.pinned.impose(pins, spread, ids, lists);
    for (const feature of this.features.context) feature.begin?.(ids);
    const complete = this.search.run(words.length, lists);

    const searched = { ...spread, ids, lists };
    const described = new Map<number, TranslatedPhrase>();
    const phraseOf = (hypothesis: number): TranslatedPhrase => {
      let phrase = described.get(hypothesis);
      if (phrase === undefined) {
        phrase = this.describe(hypothesis, searched);
        described.set(hypothesis, phrase);
      }
      return phrase;
    };
    const wordingAfter = (wording: number, hypothesis: number): number => {
      const phrase = phraseOf(hypothesis);
      // Copied words without an id are told apart by where their spelling first stands.
      if (phrase.isCopy && phrase.ids[0] === 0)
        return extendWording(wording, ~words.indexOf(phrase.words[0]));
      return phrase.ids.reduce(extendWording, wording);
    };
    return new DistinctPaths(this.search.hypotheses, wordingAfter).best(complete, count).map((path) => {
      const phrases: TranslatedPhrase[] = [];
      for (let rest: Path = path; rest.before !== undefined; rest = rest.before)
        phrases.push(phraseOf(rest.hypothesis));
      return { phrases: phrases.reverse(), score: path.score };
    });
  }

  private describe(
    hypothesis: number,
    { words, origins, ends, ids, lists }: SearchedSentence,
  ): TranslatedPhrase {
    const { cells } = this.search.hypotheses;
    const start = cells[hypothesis + START];
    const end = cells[hypothesis + END];
    const list = lists[start * this.model.table.layout.longestSource + end - start - 1];
    const option = this.options.read(list, cells[hypothesis + OPTION], ids.subarray(start, end));
    const tally = new Tally(this.weights);
    const values = new Float64Array(this.weights.length);
    tally.values = values;
    for (const feature of this.features.phrase) feature.score(option, tally);
    this.search.replay(hypothesis, values);
    const { pair, isCopy } = option;
    const phrase: TranslatedPhrase = {
      start: origins[start],
      end: ends[end - 1],
      source: words.slice(start, end),
      words: [],
      ids: [],
      links: [],
      isCopy,
      values,
    };
    for (let index = 0; index < pair.target.length; index++) phrase.ids.push(pair.target.items[index]);
    phrase.words = isCopy ? [words[start]] : this.pinned.spell(list, phrase.ids);
    for (let index = 0; index < pair.links.length; index++) {
      phrase.links.push([
        origins[start + linkSource(pair.links.items[index])],
        linkTarget(pair.links.items[index]),
      ]);
    }
    return phrase;
  }
}

/** A derivation's unweighted feature values. */
export function sumValues({ phrases }: Derivation, sums: Float64Array): Float64Array {
  sums.fill(0);
  for (const { values } of phrases) {
    for (let feature = 0; feature < values.length; feature++) sums[feature] += values[feature];
  }
  return sums;
}
