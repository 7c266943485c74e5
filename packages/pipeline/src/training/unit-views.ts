/** Trains the views of a corpus in units below the word. */
import { alignCorpus, type CorpusLinks } from "@phrasemill/alignment";
import {
  learnUnits,
  type ParallelCorpus,
  type Segmentation,
  Segmenter,
  type Sentences,
  sentenceCount,
  Vocabulary,
  wordCounts,
} from "@phrasemill/corpus";
import { trainRespelling } from "@phrasemill/feature-models";
import { buildPhraseTable, dropPhraseTable } from "@phrasemill/phrase-table";
import { componentOf, type UnitViewSettings } from "../model/model-settings.js";
import { type AlignedCorpus, selectPairs } from "../model/stored-corpus.js";
import { RESPELLING, UNITS } from "../views/stored-views.js";
import { corpusInUnits, inUnits, projectLinks } from "../views/unit-corpus.js";
import { widenBeam } from "./distortion-limit.js";
import { phraseTableOptions, type Recipe, type Refinement, uses } from "./options.js";
import { formatCount } from "./report.js";
import { isMemoryOfShortTexts, usualUnits } from "./sparsity.js";
import { trainFeatures } from "./train-features.js";
import { ALL_PAIRS, type TrainingRun } from "./training-run.js";
import type { DevSet } from "./tuning/dev-decoding.js";
import { withLinkedEntries } from "./word-list.js";

/** A view only has to offer good samples, and the other features add nothing to that. */
const FEATURES: readonly Refinement[] = ["ngram-pruning", "class-language-model"];
const BEAM = 40;
const TABLE_LIMIT = 12;

interface AlignedView {
  segmentation: Segmentation;
  corpus: ParallelCorpus;
  monolingual: Sentences;
  /** Its own, and then those of the words and of the other views: each goes wrong in other places. */
  alignments: CorpusLinks[];
}

/** The numbers of the pairs that are not held out: with the word list's entries, which come last, and without. */
interface KeptPairs {
  pairs: readonly number[];
  sentences: readonly number[];
}

/** The largest comes first. */
export function unitSizes({ units }: Recipe, corpus: ParallelCorpus, joinsWords = false): number[] {
  return units === "auto" ? usualUnits(corpus, joinsWords) : units;
}

export class UnitViews {
  private readonly sizes: readonly number[];
  private aligned: AlignedView[] | undefined;
  private stored: UnitViewSettings[] | undefined;

  constructor(
    private readonly run: TrainingRun,
    private readonly corpus: AlignedCorpus,
    private readonly distortionLimit: number,
    joinsWords: boolean,
  ) {
    this.sizes = unitSizes(run.recipe, corpus, joinsWords);
  }

  /** Stores the views, if there are any and a dev set to combine them on. The weights are left to tuning. */
  async estimate({ pairs, isHeldOut }: DevSet): Promise<UnitViewSettings[] | undefined> {
    if (pairs.length === 0) return undefined;
    if (this.sizes.length > 0) this.stored = await this.stage("", isHeldOut);
    // The combination also weighs the memory's matches, and for short texts that can pay with the words alone.
    const ranksWords = this.run.recipe.units === "auto" && isMemoryOfShortTexts(this.corpus);
    return this.stored ?? (ranksWords ? [] : undefined);
  }

  /** Puts the held-out pairs back, and keeps what tuning has set. */
  async estimateFromAllPairs(tuned: readonly UnitViewSettings[]): Promise<UnitViewSettings[]> {
    if (tuned.length === 0) return [];
    const again = await this.stage(ALL_PAIRS);
    return tuned.map((view, at) => ({ ...view, layout: again[at].layout }));
  }

  /** Says whether there was anything to remove. The caller provides the transaction. */
  remove(): boolean {
    const { file } = this.run;
    if (this.stored === undefined) return false;
    for (const { layout, sequenceModels } of this.stored) {
      for (const name of [UNITS, ...sequenceModels]) file.removeComponent(componentOf(layout.view, name));
      for (const side of ["source", "target"] as const)
        file.putVocabulary(`${side} ${layout.view as number}`, new Vocabulary());
      dropPhraseTable(file.database, layout);
    }
    file.removeComponent(RESPELLING);
    return true;
  }

  private stage(suffix: string, isHeldOut?: Uint8Array): Promise<UnitViewSettings[]> {
    const { run, sizes } = this;
    return run.stages.run(`Units below the word${suffix}`, async () => {
      const words = withLinkedEntries(this.corpus, run.inputs.wordList);
      this.aligned ??= await this.align(words);
      const pairs = [...Array(sentenceCount(words.source)).keys()].filter((pair) => !isHeldOut?.[pair]);
      const kept = { pairs, sentences: pairs.filter((pair) => pair < sentenceCount(this.corpus.source)) };
      const result: UnitViewSettings[] = [];
      for (const [index, view] of this.aligned.entries())
        result.push(await this.storeView(view, index + 1, kept));
      const known = selectPairs(words, pairs);
      const respelling = trainRespelling(known, known.links);
      if (respelling !== undefined) run.file.putComponent(RESPELLING, respelling);
      const detail = `${sizes.length === 1 ? "a view" : "views"} of ${sizes.map(formatCount).join(" and ")} units`;
      return { result, detail };
    });
  }

  private async storeView(
    { segmentation, corpus, monolingual, alignments }: AlignedView,
    view: number,
    kept: KeptPairs,
  ): Promise<UnitViewSettings> {
    const { distortionLimit } = this;
    const { file, recipe, options } = this.run;
    file.putComponent(componentOf(view, UNITS), segmentation);
    file.putVocabulary(`source ${view}`, corpus.sourceVocabulary);
    file.putVocabulary(`target ${view}`, corpus.targetVocabulary);
    const refinements = FEATURES.filter((name) => uses(recipe, name));
    const { names } = await trainFeatures(
      file,
      selectPairs({ ...corpus, links: alignments[0] }, kept.sentences),
      monolingual,
      { ...recipe, refinements, distortionLimit, view },
      options,
    );
    const copies = alignments
      .map((links) => selectPairs({ ...corpus, links }, kept.pairs))
      .reduce(withLinkedEntries);
    const { layout } = await buildPhraseTable(file.database, copies, copies.links, {
      ...options,
      ...phraseTableOptions(recipe),
      view,
      copies: alignments.length,
    });
    return {
      units: this.sizes[view - 1],
      layout,
      sequenceModels: names,
      usesPairEvidence: uses(recipe, "pair-evidence"),
      repairs: "none",
      weights: {},
      distortionLimit,
      beam: widenBeam(BEAM, distortionLimit),
      tableLimit: TABLE_LIMIT,
    };
  }

  /** Both sides share their units, so that a name is cut alike in both. */
  private async align(words: AlignedCorpus): Promise<AlignedView[]> {
    const { inputs, options } = this.run;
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
        inputs.monolingual,
        words.targetVocabulary,
        segmenter,
        corpus.targetVocabulary,
      );
      const { links } = await alignCorpus(corpus, options);
      views.push({
        segmentation,
        corpus,
        monolingual,
        alignments: [links, projectLinks(words.links, words, corpus)],
      });
    }
    for (const view of views) {
      for (const other of views.filter((other) => other !== view))
        view.alignments.push(projectLinks(other.alignments[0], other.corpus, view.corpus));
    }
    return views;
  }
}
