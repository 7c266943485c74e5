import { linkSource, linkTarget } from "@phrasemill/alignment/portable";
import { UNKNOWN_WORD } from "@phrasemill/corpus/portable";
import type { IntList } from "@phrasemill/runtime/portable";
import { Random } from "@phrasemill/statistics";
import type { Structure } from "@phrasemill/text";
import { MAX_DISTORTION_LIMIT } from "./coverage.js";
import { ScoreBreakdown } from "./features/expansion.js";
import type { FeatureSet, FuzzyMatch, SentenceContext, UnplacedOption } from "./features/feature-function.js";
import { KeptWords } from "./kept-words.js";
import { createFeatures, type TranslationModel } from "./model.js";
import type { Derivation, DerivationPhrase } from "./nbest/derivation.js";
import { DistinctPaths, type Path } from "./nbest/distinct-paths.js";
import { samplePaths } from "./nbest/sampled-paths.js";
import type { FinishedSearch, SearchObserver } from "./observer.js";
import { END, OPTION, START } from "./search/hypotheses.js";
import { Search } from "./search/search.js";
import { readSearchSpace, type SearchSpace } from "./search-space.js";
import {
  ConstrainedOptions,
  type Constraint,
  type SearchInput,
  searchInput,
  searchStructure,
} from "./translation-options/constraints.js";
import { type KeptWord, KeptWordsFilter, type OptionFilter } from "./translation-options/option-filter.js";
import { SentenceRows } from "./translation-options/sentence-rows.js";
import { StructureFilter } from "./translation-options/structure-filter.js";
import { NO_LIST, TranslationOptions } from "./translation-options/translation-options.js";
import { type RepairScope, UnknownWords } from "./translation-options/unknown-words.js";
import { WordTranslations } from "./translation-options/word-translations.js";

export interface DecoderSettings {
  /** By feature name; a feature without one has weight 0. */
  weights: Readonly<Record<string, number>>;
  /** The most hypotheses scored for each number of covered words. */
  beam: number;
  /** The widest jump between phrases, up to MAX_DISTORTION_LIMIT. */
  distortionLimit: number;
  /** Otherwise it widens for a sentence whose close match has a wider jump. */
  isLimitFixed?: boolean;
  /** The most translations tried for one phrase. */
  tableLimit: number;
  repairs: RepairScope;
  /** Hypotheses this far below the best are dropped, in units of the n-gram models' summed weight. */
  beamThreshold?: number;
  /** Histogram pruning keeps the best so many hypotheses of each stack. It takes the place of the threshold. */
  stackSize?: number;
}

/** What is known of a sentence besides its words. */
export interface Guidance {
  constraints?: readonly Constraint[];
  structure?: Structure;
  /** Best first. */
  matches?: readonly FuzzyMatch[];
  /** Leaves each phrase's `values` empty, which saves scoring it a second time. */
  skipsValues?: boolean;
  /** How many derivations to draw by their probability, to follow the best ones. */
  samples?: number;
  /** Puts a search's translations in another order, before the best one is checked for lost words. */
  rerank?(derivations: Derivation[]): Derivation[];
  observer?: SearchObserver;
  /** A narrower beam than the settings' serves for this search alone. */
  beam?: number;
}

interface SearchedSentence extends SearchInput {
  ids: Int32Array;
  lists: Int32Array;
  constraints: readonly Constraint[];
}

const MOST_SEARCHES = 3;
const DEFAULT_BEAM_THRESHOLD = 14;
/** Turns scores into log-probabilities for sampling, for weights whose sizes add up to 1. */
const SAMPLING_SCALE = 6;
const NO_VALUES = new Float64Array(0);
const VALUES_PER_BUFFER = 256;

/** The plain decoder, or one that ranks its translations again. */
export type SentenceDecoder = Pick<
  Decoder,
  "featureNames" | "weights" | "weightSize" | "keptWords" | "decode"
>;

export class Decoder {
  readonly featureNames: readonly string[];
  private readonly features: FeatureSet;
  readonly weights: Float64Array;
  /** The weights' summed size, which sets the scale of scores. */
  readonly weightSize: number;
  /** A model without counterparts has none. */
  readonly keptWords: KeptWords | undefined;
  private readonly rows: SentenceRows;
  private readonly options: TranslationOptions;
  private readonly constrained: ConstrainedOptions;
  private readonly search: Search;
  private readonly paths: DistinctPaths;
  private readonly unknownWords: UnknownWords;
  /** The sentence of the latest search. */
  private searched!: SearchedSentence;
  /** Room for phrases' values, since each typed array of its own is slow to allocate and to free. */
  private spareValues = new ArrayBuffer(0);
  private spareOffset = 0;

  constructor(
    private readonly model: TranslationModel,
    private readonly settings: DecoderSettings,
  ) {
    const { beam, stackSize, tableLimit, beamThreshold = DEFAULT_BEAM_THRESHOLD } = settings;
    this.features = createFeatures(model);
    this.featureNames = this.features.layout.names;
    this.weights = Float64Array.from(this.featureNames, (name) => settings.weights[name] ?? 0);
    this.weightSize = this.features.layout.weightSize(this.weights);
    this.rows = new SentenceRows(model.table);
    this.options = new TranslationOptions(
      this.rows,
      model.targetVocabulary,
      this.features,
      this.weights,
      tableLimit,
    );
    this.constrained = new ConstrainedOptions(model, this.options);
    const words = new WordTranslations(this.rows, model.sourceVocabulary, model.targetVocabulary);
    this.unknownWords = new UnknownWords(words, settings.repairs, model.names);
    this.keptWords = model.counterparts && new KeptWords(model.counterparts, words);
    const scale = this.features.context.reduce(
      (sum, { ngramValue }) => sum + (ngramValue === undefined ? 0 : Math.abs(this.weights[ngramValue])),
      0,
    );
    this.search = new Search(
      this.features,
      this.weights,
      this.options.store,
      model.table.layout.longestSource,
      {
        beam,
        stackSize,
        beamThreshold: scale > 0 && stackSize === undefined ? beamThreshold * scale : Infinity,
      },
    );
    this.paths = new DistinctPaths(this.search.hypotheses, (hypothesis) => this.outputOf(hypothesis));
  }

  /**
   * Up to `count` translations that differ in their words, best first. Where the best has lost a word that must be
   * kept, the search is run again with only those options that keep it.
   */
  decode(sentence: readonly string[], count = 1, guidance: Guidance = {}): Derivation[] {
    const { keptWords } = this;
    const kept: number[] = [];
    const search = (observer: SearchObserver | undefined): Derivation[] => {
      const derivations = this.searchFor(sentence, count, { ...guidance, observer }, kept);
      return guidance.rerank?.(derivations) ?? derivations;
    };
    if (keptWords === undefined) return search(guidance.observer);
    for (let searches = 1; ; searches++) {
      const derivations = search(undefined);
      const lost = keptWords
        .lost(sentence, derivations[0]?.phrases ?? [], guidance.constraints)
        .filter((position) => !kept.includes(position));
      if (lost.length === 0 || searches === MOST_SEARCHES)
        return guidance.observer ? search(guidance.observer) : derivations;
      kept.push(...lost);
    }
  }

  /** Searches a sentence, and returns all its options and all the translations that the search has reached. */
  searchSpace(sentence: readonly string[], guidance: Guidance = {}): SearchSpace {
    const { complete, limit } = this.runSearch(sentence, guidance, []);
    const { words, origins, ends } = this.searched;
    return { words, origins, ends, ...readSearchSpace(this.finishedSearch(limit), complete) };
  }

  /** Returns the complete hypotheses, and the distortion limit that held. */
  private runSearch(
    sentence: readonly string[],
    { constraints = [], structure: given, matches = [], observer, beam }: Guidance,
    kept: readonly number[],
  ): { complete: Int32Array; limit: number } {
    const longest = this.model.table.layout.longestSource;
    this.rows.clear();
    const input = searchInput(
      sentence,
      constraints,
      longest,
      (at) => this.model.split?.(sentence[at]) ?? this.unknownWords.repair(sentence, at),
    );
    const { words } = input;
    const ids = Int32Array.from(words, (word) => this.model.sourceVocabulary.idOf(word));
    const structure = given && searchStructure(given, constraints, input);
    const filter = this.filterFor(input, ids, structure, kept);
    const lists = this.options.listsFor(words, ids, longest, filter);
    this.constrained.clear();
    if (constraints.length > 0) this.constrained.impose(constraints, input, ids, lists, filter);
    const limit = this.beginFeatures(input, ids, matches, lists);
    const complete = this.search.run(words.length, lists, structure, limit, observer, beam);
    this.searched = { ...input, ids, lists, constraints };
    return { complete, limit };
  }

  private finishedSearch(limit: number): FinishedSearch {
    return {
      ...this.searched,
      model: this.model,
      search: this.search,
      options: this.options,
      constrained: this.constrained,
      beam: this.settings.beam,
      stackSize: this.settings.stackSize,
      distortionLimit: limit,
      valuesOf: (hypothesis) => this.describe(hypothesis, false).values,
    };
  }

  private searchFor(
    sentence: readonly string[],
    count: number,
    guidance: Guidance,
    kept: readonly number[],
  ): Derivation[] {
    const { skipsValues = false, samples = 0, observer } = guidance;
    const { complete, limit } = this.runSearch(sentence, guidance, kept);
    observer?.searched(this.finishedSearch(limit));
    const described = new Map<number, DerivationPhrase>();
    const phraseOf = (hypothesis: number): DerivationPhrase => {
      let phrase = described.get(hypothesis);
      if (phrase === undefined) {
        phrase = this.describe(hypothesis, skipsValues);
        described.set(hypothesis, phrase);
      }
      return phrase;
    };
    const paths = this.paths.best(complete, count);
    if (samples > 0) {
      const scale = SAMPLING_SCALE / (this.weightSize || 1);
      paths.push(...samplePaths(this.search.hypotheses, complete, samples, scale, new Random(1)));
    }
    return paths.map((path) => {
      const phrases: DerivationPhrase[] = [];
      for (let rest: Path = path; rest.before !== undefined; rest = rest.before)
        phrases.push(phraseOf(rest.hypothesis));
      return { phrases: phrases.reverse(), score: path.score };
    });
  }

  /** Besides the `kept` words of the sentence, each part of a repaired compound must be translated. */
  private filterFor(
    { words, origins }: SearchInput,
    ids: Int32Array,
    structure: Structure | undefined,
    kept: readonly number[],
  ): OptionFilter | undefined {
    const { targetVocabulary, split } = this.model;
    const needed = origins.flatMap((origin, position): KeptWord[] => {
      if (kept.includes(origin))
        return [
          { position, isKeptBy: (target): boolean => this.keptWords?.isKept(ids[position], target) === true },
        ];
      const isPart = origins[position - 1] === origin || origins[position + 1] === origin;
      return isPart && split === undefined ? [{ position }] : [];
    });
    const filter = structure && new StructureFilter(structure, words, targetVocabulary.words);
    return needed.length === 0 ? filter : new KeptWordsFilter(needed, filter);
  }

  /** Shows the sentence to each feature, and returns the distortion limit that they then need. */
  private beginFeatures(
    { origins }: SearchInput,
    ids: Int32Array,
    matches: readonly FuzzyMatch[],
    lists: Int32Array,
  ): number {
    const { options } = this;
    const longest = this.model.table.layout.longestSource;
    let limit = this.settings.distortionLimit;
    const sentence: SentenceContext = {
      ids,
      matches: matches.map((match) => ({ ...match, positions: origins.map((at) => match.positions[at]) })),
      // Options are cached for any sentence, so those that change are replaced by copies.
      rescore: (select, rescoring) => {
        for (let slot = 0; slot < lists.length; slot++) {
          const start = Math.floor(slot / longest);
          if (lists[slot] === NO_LIST || !select(start, start + (slot % longest) + 1)) continue;
          lists[slot] = options.rescored(lists[slot], (pair, option, estimate) =>
            rescoring(pair, options.store, option, estimate),
          );
        }
      },
      allowJump: (words) => {
        if (!this.settings.isLimitFixed) limit = Math.max(limit, Math.min(words, MAX_DISTORTION_LIMIT));
      },
    };
    for (const feature of this.features.context) feature.begin?.(sentence);
    return limit;
  }

  private valuesOf(hypothesis: number, option: UnplacedOption): Float64Array {
    const breakdown = new ScoreBreakdown(this.weights);
    const values = this.newValues();
    breakdown.values = values;
    for (const feature of this.features.phrase) feature.score(option, breakdown);
    this.search.replay(hypothesis, values);
    return values;
  }

  private newValues(): Float64Array {
    const { length, byteLength } = this.weights;
    if (this.spareOffset + byteLength > this.spareValues.byteLength) {
      this.spareValues = new ArrayBuffer(VALUES_PER_BUFFER * byteLength);
      this.spareOffset = 0;
    }
    this.spareOffset += byteLength;
    return new Float64Array(this.spareValues, this.spareOffset - byteLength, length);
  }

  /** The place of a hypothesis's last span in the sentence's lists. */
  private slotOf(hypothesis: number): number {
    const { cells } = this.search.hypotheses;
    const start = cells[hypothesis + START];
    return start * this.model.table.layout.longestSource + cells[hypothesis + END] - start - 1;
  }

  /** The ids of its last phrase. Copied words without an id are told apart by where their spelling first stands. */
  private outputOf(hypothesis: number): IntList {
    const { cells } = this.search.hypotheses;
    const { words, lists } = this.searched;
    const { target } = this.options.readWords(cells[hypothesis + OPTION]);
    if (target.items[0] === UNKNOWN_WORD && this.options.isCopy(lists[this.slotOf(hypothesis)]))
      target.items[0] = ~words.indexOf(words[cells[hypothesis + START]]);
    return target;
  }

  private describe(hypothesis: number, skipsValues: boolean): DerivationPhrase {
    const { words, origins, ends, ids, lists, constraints } = this.searched;
    const { cells } = this.search.hypotheses;
    const start = cells[hypothesis + START];
    const end = cells[hypothesis + END];
    const slot = this.slotOf(hypothesis);
    const option = cells[hypothesis + OPTION];
    const values = skipsValues
      ? NO_VALUES
      : this.valuesOf(hypothesis, this.options.read(lists[slot], option, ids.subarray(start, end)));
    const pair = this.options.readWords(option);
    const isCopy = this.options.isCopy(lists[slot]);
    const phrase: DerivationPhrase = {
      start: origins[start],
      end: ends[end - 1],
      source: words.slice(start, end),
      words: [],
      ids: [],
      links: [],
      isCopy: isCopy || constraints.some((own) => own.isCopy && own.start === origins[start]),
      values,
      hypothesis,
    };
    for (let index = 0; index < pair.target.length; index++) phrase.ids.push(pair.target.items[index]);
    phrase.words = isCopy ? [words[start]] : this.constrained.spell(slot, phrase.ids);
    for (let index = 0; index < pair.links.length; index++) {
      phrase.links.push([
        origins[start + linkSource(pair.links.items[index])],
        linkTarget(pair.links.items[index]),
      ]);
    }
    return phrase;
  }
}
