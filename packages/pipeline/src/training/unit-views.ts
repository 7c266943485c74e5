/** Trains the views of a corpus in units below the word. */
import { alignCorpus, type CorpusLinks } from "@phrasemill/alignment";
import {
  firstSentences,
  learnUnits,
  type ParallelCorpus,
  type Segmentation,
  Segmenter,
  type Sentences,
  selectSentences,
  sentenceAt,
  sentenceCount,
  Vocabulary,
  wordCounts,
} from "@phrasemill/corpus";
import { countNgrams } from "@phrasemill/decoder";
import { trainRespelling } from "@phrasemill/feature-models";
import { buildPhraseTable, dropPhraseTable } from "@phrasemill/phrase-table";
import type { RunOptions } from "@phrasemill/runtime";
import type { ModelFile } from "../model/model-file.js";
import { componentOf, type UnitViewSettings } from "../model/model-settings.js";
import type { AlignedCorpus } from "../model/stored-corpus.js";
import { NGRAM_COUNTS, RESPELLING, UNITS } from "../views/stored-views.js";
import { corpusInUnits, inUnits, projectLinks } from "../views/unit-corpus.js";
import { widenBeam } from "./distortion-limit.js";
import type { MemoryPlan } from "./memory-plan.js";
import type { Recipe, Refinement } from "./options.js";
import { concatenate, trainFeatures } from "./train-features.js";

/** A view only has to offer good samples, and the other features add nothing to that. */
const FEATURES: readonly Refinement[] = ["ngram-pruning", "class-language-model"];
const BEAM = 40;
const TABLE_LIMIT = 12;

interface AlignedView {
  segmentation: Segmentation;
  corpus: ParallelCorpus;
  monolingual: Sentences;
  links: CorpusLinks;
}

export class UnitViews {
  private aligned: AlignedView[] | undefined;

  /** `sizes` fall. `words` has that many `sentences`, and after them the entries of a word list. */
  constructor(
    private readonly file: ModelFile,
    private readonly words: AlignedCorpus,
    private readonly sentences: number,
    private readonly monolingual: Sentences,
    private readonly sizes: readonly number[],
    private readonly recipe: Recipe,
    private readonly options: RunOptions & MemoryPlan,
  ) {}

  /** Stores each view's tables, from the pairs that are not held out. The weights are left to tuning. */
  async estimate(distortionLimit: number, isHeldOut?: Uint8Array): Promise<UnitViewSettings[]> {
    const { file, words, recipe, options } = this;
    this.aligned ??= await this.align();
    const kept = [...Array(sentenceCount(words.source)).keys()].filter((pair) => !isHeldOut?.[pair]);
    const rest = (text: Sentences): Sentences => selectSentences(text, kept);
    const sentencesKept = kept.filter((pair) => pair < this.sentences).length;
    const asText = (text: Sentences): Sentences => firstSentences(text, sentencesKept);
    const uses = (refinement: Refinement): boolean => recipe.refinements.includes(refinement);
    const views: UnitViewSettings[] = [];
    for (const [index, { segmentation, corpus, monolingual, links }] of this.aligned.entries()) {
      const view = index + 1;
      file.putComponent(componentOf(view, UNITS), segmentation);
      file.putVocabulary(`source ${view}`, corpus.sourceVocabulary);
      file.putVocabulary(`target ${view}`, corpus.targetVocabulary);
      const own = { ...corpus, source: rest(corpus.source), target: rest(corpus.target), links: rest(links) };
      const refinements = FEATURES.filter(uses);
      const { names } = await trainFeatures(
        file,
        { ...own, source: asText(own.source), target: asText(own.target), links: asText(own.links) },
        monolingual,
        { ...recipe, refinements, distortionLimit, view },
        options,
      );
      // Phrases come from several alignments at once, since each goes wrong in other places.
      const others = [{ corpus: words, links: words.links }, ...this.aligned.filter((_, at) => at !== index)];
      const alignments = [
        own.links,
        ...others.map((other) => rest(projectLinks(other.links, other.corpus, corpus))),
      ];
      const repeated = (text: Sentences): Sentences => alignments.map(() => text).reduce(concatenate);
      const { layout } = await buildPhraseTable(
        file.database,
        { ...own, source: repeated(own.source), target: repeated(own.target) },
        alignments.reduce(concatenate),
        {
          ...options,
          view,
          copies: alignments.length,
          longestPhrase: recipe.maxPhraseLength,
          smooth: uses("phrase-smoothing"),
          prune: uses("phrase-pruning"),
          hierarchical: uses("hierarchical-reordering"),
        },
      );
      views.push({
        units: this.sizes[index],
        layout,
        sequenceModels: names,
        usesPairEvidence: uses("pair-evidence"),
        repairs: "none",
        weights: {},
        distortionLimit,
        beam: widenBeam(BEAM, distortionLimit),
        tableLimit: TABLE_LIMIT,
      });
    }
    const text = concatenate(asText(rest(words.target)), this.monolingual);
    const sentences = Array.from({ length: sentenceCount(text) }, (_, index) =>
      Array.from(sentenceAt(text, index), (id) => words.targetVocabulary.words[id]),
    );
    file.putComponent(NGRAM_COUNTS, { counts: countNgrams(sentences) });
    const respelling = trainRespelling(
      { ...words, source: rest(words.source), target: rest(words.target) },
      rest(words.links),
    );
    if (respelling !== undefined) file.putComponent(RESPELLING, respelling);
    return views;
  }

  /** The caller provides the transaction. */
  remove(views: readonly UnitViewSettings[]): void {
    const { file } = this;
    for (const { layout, sequenceModels } of views) {
      for (const name of [UNITS, ...sequenceModels]) file.removeComponent(componentOf(layout.view, name));
      for (const side of ["source", "target"] as const)
        file.putVocabulary(`${side} ${layout.view as number}`, new Vocabulary());
      dropPhraseTable(file.database, layout);
    }
    for (const name of [NGRAM_COUNTS, RESPELLING]) file.removeComponent(name);
  }

  /** Both sides share their units, so that a name is cut alike in both. */
  private async align(): Promise<AlignedView[]> {
    const { words, options } = this;
    const counts = new Map<string, number>();
    for (const side of ["source", "target"] as const) {
      const vocabulary = words[`${side}Vocabulary`];
      for (const [id, count] of wordCounts(words[side], vocabulary.size).entries()) {
        const word = vocabulary.words[id];
        if (count > 0) counts.set(word, (counts.get(word) ?? 0) + count);
      }
    }
    const views: AlignedView[] = [];
    for (const [index, inventory] of (await learnUnits(counts, this.sizes, options.signal)).entries()) {
      // Views that differ more combine better.
      const segmentation: Segmentation = { ...inventory, stem: index % 2 === 0 ? "longest" : "first" };
      const segmenter = new Segmenter(segmentation);
      const corpus = corpusInUnits(words, segmenter);
      const monolingual = inUnits(
        this.monolingual,
        words.targetVocabulary,
        segmenter,
        corpus.targetVocabulary,
      );
      views.push({ segmentation, corpus, monolingual, links: (await alignCorpus(corpus, options)).links });
    }
    return views;
  }
}
