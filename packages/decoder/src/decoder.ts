import { linkSource, linkTarget } from "@phrasemill/alignment";
import type { Structure } from "@phrasemill/text";
import { ScoreBreakdown } from "./features/expansion.js";
import type { FeatureSet } from "./features/feature-function.js";
import { createFeatures, type TranslationModel } from "./model.js";
import { CONSENSUS, EVIDENCE_SIZE, withConsensus } from "./nbest/consensus.js";
import type { Derivation, DerivationPhrase } from "./nbest/derivation.js";
import { DistinctPaths, extendOutputHash, type Path } from "./nbest/distinct-paths.js";
import { END, OPTION, START } from "./search/hypotheses.js";
import { Search } from "./search/search.js";
import {
  ConstrainedOptions,
  type Constraint,
  type SearchInput,
  searchInput,
  searchStructure,
} from "./translation-options/constraints.js";
import { StructureFilter } from "./translation-options/structure-filter.js";
import { TranslationOptions } from "./translation-options/translation-options.js";
import { type RepairScope, UnknownWords } from "./translation-options/unknown-words.js";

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
  beamThreshold?: number;
}

interface SearchedSentence extends SearchInput {
  ids: Int32Array;
  lists: Int32Array;
}

const DEFAULT_BEAM_THRESHOLD = 14;

export class Decoder {
  readonly featureNames: readonly string[];
  private readonly features: FeatureSet;
  private readonly weights: Float64Array;
  private readonly options: TranslationOptions;
  private readonly constrained: ConstrainedOptions;
  private readonly search: Search;
  private readonly unknownWords: UnknownWords;

  constructor(
    private readonly model: TranslationModel,
    settings: DecoderSettings,
  ) {
    const { beam, distortionLimit, tableLimit, beamThreshold = DEFAULT_BEAM_THRESHOLD } = settings;
    this.features = createFeatures(model.table.layout, model.trainedFeatures, model.usesPairEvidence);
    if (CONSENSUS in settings.weights) this.features.layout.addValues(CONSENSUS);
    this.featureNames = this.features.layout.names;
    this.weights = Float64Array.from(this.featureNames, (name) => settings.weights[name] ?? 0);
    this.options = new TranslationOptions(
      model.table,
      model.targetVocabulary,
      this.features,
      this.weights,
      tableLimit,
    );
    this.constrained = new ConstrainedOptions(model, this.options);
    this.unknownWords = new UnknownWords(
      model.table,
      model.sourceVocabulary,
      model.targetVocabulary,
      settings.repairs,
    );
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
        distortionLimit,
        beamThreshold: scale > 0 ? beamThreshold * scale : Infinity,
      },
    );
  }

  /** Up to `count` translations that differ in their words, best first. */
  decode(
    sentence: readonly string[],
    count = 1,
    constraints: readonly Constraint[] = [],
    structure?: Structure,
  ): Derivation[] {
    if (this.featureNames.at(-1) !== CONSENSUS || sentence.length === 0)
      return this.searchFor(sentence, count, constraints, structure);
    const derivations = this.searchFor(sentence, Math.max(count, EVIDENCE_SIZE), constraints, structure);
    return withConsensus(derivations, this.featureNames, this.weights).slice(0, count);
  }

  private searchFor(
    sentence: readonly string[],
    count: number,
    constraints: readonly Constraint[],
    given: Structure | undefined,
  ): Derivation[] {
    const longest = this.model.table.layout.longestSource;
    const input = searchInput(sentence, constraints, longest, (word) => this.unknownWords.repair(word));
    const { words } = input;
    const ids = Int32Array.from(words, (word) => this.model.sourceVocabulary.idOf(word));
    const structure = given && searchStructure(given, constraints, input);
    const filter = structure && new StructureFilter(structure, words, this.model.targetVocabulary.words);
    const lists = this.options.listsFor(words, ids, longest, filter);
    this.constrained.clear();
    if (constraints.length > 0) this.constrained.impose(constraints, input, ids, lists, filter);
    for (const feature of this.features.context) feature.begin?.(ids);
    const complete = this.search.run(words.length, lists, structure);

    const searched = { ...input, ids, lists };
    const described = new Map<number, DerivationPhrase>();
    const phraseOf = (hypothesis: number): DerivationPhrase => {
      let phrase = described.get(hypothesis);
      if (phrase === undefined) {
        phrase = this.describe(hypothesis, searched);
        described.set(hypothesis, phrase);
      }
      return phrase;
    };
    const outputHashAfter = (outputHash: number, hypothesis: number): number => {
      const phrase = phraseOf(hypothesis);
      // Copied words without an id are generated apart by where their spelling first stands.
      if (phrase.isCopy && phrase.ids[0] === 0)
        return extendOutputHash(outputHash, ~words.indexOf(phrase.words[0]));
      return phrase.ids.reduce(extendOutputHash, outputHash);
    };
    return new DistinctPaths(this.search.hypotheses, outputHashAfter).best(complete, count).map((path) => {
      const phrases: DerivationPhrase[] = [];
      for (let rest: Path = path; rest.before !== undefined; rest = rest.before)
        phrases.push(phraseOf(rest.hypothesis));
      return { phrases: phrases.reverse(), score: path.score };
    });
  }

  private describe(
    hypothesis: number,
    { words, origins, ends, ids, lists }: SearchedSentence,
  ): DerivationPhrase {
    const { cells } = this.search.hypotheses;
    const start = cells[hypothesis + START];
    const end = cells[hypothesis + END];
    const list = lists[start * this.model.table.layout.longestSource + end - start - 1];
    const option = this.options.read(list, cells[hypothesis + OPTION], ids.subarray(start, end));
    const breakdown = new ScoreBreakdown(this.weights);
    const values = new Float64Array(this.weights.length);
    breakdown.values = values;
    for (const feature of this.features.phrase) feature.score(option, breakdown);
    this.search.replay(hypothesis, values);
    const { pair, isCopy } = option;
    const phrase: DerivationPhrase = {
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
    phrase.words = isCopy ? [words[start]] : this.constrained.spell(list, phrase.ids);
    for (let index = 0; index < pair.links.length; index++) {
      phrase.links.push([
        origins[start + linkSource(pair.links.items[index])],
        linkTarget(pair.links.items[index]),
      ]);
    }
    return phrase;
  }
}
