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
import type { UnitViewSettings } from "@phrasemill/engine";
import { trainRespelling } from "@phrasemill/feature-models";
import { componentOf, RESPELLING, UNITS } from "@phrasemill/model";
import { buildPhraseTable, dropPhraseTable } from "@phrasemill/phrase-table";
import { type AlignedCorpus, selectPairs, withLinkedEntries } from "../aligned-corpus.js";
import { trainFeatures } from "../features/train-features.js";
import { phraseTableOptions, type Refinement, uses } from "../options.js";
import { formatCount } from "../report.js";
import { ALL_PAIRS, type TrainingRun } from "../run/training-run.js";
import type { DevSet } from "../tuning/dev-decoding.js";
import { corpusInUnits, inUnits, projectLinks } from "./unit-corpus.js";

/** A view only has to offer good samples, and the other features add nothing to that. */
const FEATURES: readonly Refinement[] = ["ngram-pruning", "class-language-model"];

interface AlignedView {
  segmentation: Segmentation;
  corpus: ParallelCorpus;
  monolingual: Sentences;
  /** The view's own alignment comes first. Those of the words and the other views follow, and err in other places. */
  alignments: CorpusLinks[];
}

/** Both lists number the pairs that are not held out. Only `pairs` has the word list's entries, which come last. */
interface KeptPairs {
  pairs: readonly number[];
  sentences: readonly number[];
}

export class UnitViews {
  private readonly sizes: readonly number[];
  private aligned: AlignedView[] | undefined;
  private stored: UnitViewSettings[] | undefined;

  constructor(
    private readonly run: TrainingRun,
    private readonly corpus: AlignedCorpus,
  ) {
    this.sizes = run.plan.units;
  }

  /** Stores the views, if there are any and a dev set to combine them on. The weights are left to tuning. */
  async estimate({ pairs, isHeldOut }: DevSet): Promise<UnitViewSettings[] | undefined> {
    if (pairs.length === 0) return undefined;
    if (this.sizes.length > 0) this.stored = await this.stage("", isHeldOut);
    return this.stored ?? (this.run.plan.triesCombination ? [] : undefined);
  }

  /** Puts the held-out pairs back, and keeps what tuning has set. */
  async estimateFromAllPairs(tuned: readonly UnitViewSettings[]): Promise<UnitViewSettings[]> {
    if (tuned.length === 0) return [];
    const again = await this.stage(ALL_PAIRS);
    return tuned.map((view, at) => ({ ...view, layout: again[at].layout }));
  }

  /** Removes the stored views, and says whether there were any. The caller provides the transaction. */
  remove(): boolean {
    const { file } = this.run;
    if (this.stored === undefined) return false;
    for (const { layout, trainedFeatures } of this.stored) {
      for (const name of [UNITS, ...trainedFeatures]) file.removeComponent(componentOf(layout.view, name));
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
    const { file, recipe, plan, options } = this.run;
    file.putComponent(componentOf(view, UNITS), segmentation);
    file.putVocabulary(`source ${view}`, corpus.sourceVocabulary);
    file.putVocabulary(`target ${view}`, corpus.targetVocabulary);
    const refinements = FEATURES.filter((name) => uses(plan, name));
    const { names } = await trainFeatures(
      this.run,
      selectPairs({ ...corpus, links: alignments[0] }, kept.sentences),
      monolingual,
      { refinements, view },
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
      trainedFeatures: names,
      usesPairEvidence: uses(recipe, "pair-evidence"),
      repairs: "none",
      weights: {},
      distortionLimit: plan.distortionLimit,
      ...plan.unitSearch,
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
      // Starting from the words' links takes half the time, and translates at least as well.
      const roughLinks = projectLinks(words.links, words, corpus);
      const { links } = await alignCorpus(corpus, { ...options, roughLinks });
      views.push({
        segmentation,
        corpus,
        monolingual,
        alignments: [links, roughLinks],
      });
    }
    for (const view of views) {
      for (const other of views.filter((other) => other !== view))
        view.alignments.push(projectLinks(other.alignments[0], other.corpus, view.corpus));
    }
    return views;
  }
}
