/** Trains the views of a corpus in units below the word. */
import { alignCorpus, type CorpusLinks } from "@phrasemill/alignment";
import {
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
import { componentOf, type UnitViewSettings } from "../model/model-settings.js";
import type { AlignedCorpus } from "../model/stored-corpus.js";
import { NGRAM_COUNTS, RESPELLING, UNITS } from "../views/stored-views.js";
import { corpusInUnits, inUnits, projectLinks } from "../views/unit-corpus.js";
import { widenBeam } from "./distortion-limit.js";
import { phraseTableOptions, type Recipe, type Refinement, uses } from "./options.js";
import { formatCount } from "./report.js";
import { usualUnits } from "./sparsity.js";
import { concatenate, trainFeatures } from "./train-features.js";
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

/** They fall. */
export function unitSizes({ units }: Recipe, corpus: ParallelCorpus): number[] {
  return units === "auto" ? usualUnits(corpus) : units;
}

export class UnitViews {
  private readonly sizes: readonly number[];
  private aligned: AlignedView[] | undefined;
  private stored: UnitViewSettings[] | undefined;

  constructor(
    private readonly run: TrainingRun,
    private readonly corpus: AlignedCorpus,
    private readonly distortionLimit: number,
  ) {
    this.sizes = unitSizes(run.recipe, corpus);
  }

  /** Stores the views, if there are any and a dev set to combine them on. The weights are left to tuning. */
  async estimate({ pairs, isHeldOut }: DevSet): Promise<UnitViewSettings[] | undefined> {
    if (this.sizes.length > 0 && pairs.length > 0) this.stored = await this.stage("", isHeldOut);
    return this.stored;
  }

  /** Puts the held-out pairs back, and keeps what tuning has set. */
  async estimateFromAllPairs(tuned: readonly UnitViewSettings[]): Promise<UnitViewSettings[]> {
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
    for (const name of [NGRAM_COUNTS, RESPELLING]) file.removeComponent(name);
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
      this.storeEvidence(words, kept);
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

  /** What the combination reads beside the views' samples. */
  private storeEvidence(words: AlignedCorpus, kept: KeptPairs): void {
    const { file, inputs } = this.run;
    const text = concatenate(selectSentences(words.target, kept.sentences), inputs.monolingual);
    const sentences = Array.from({ length: sentenceCount(text) }, (_, index) =>
      Array.from(sentenceAt(text, index), (id) => words.targetVocabulary.words[id]),
    );
    file.putComponent(NGRAM_COUNTS, { counts: countNgrams(sentences) });
    const pairs = selectPairs(words, kept.pairs);
    const respelling = trainRespelling(pairs, pairs.links);
    if (respelling !== undefined) file.putComponent(RESPELLING, respelling);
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

function selectPairs(corpus: AlignedCorpus, pairs: readonly number[]): AlignedCorpus {
  const [source, target, links] = [corpus.source, corpus.target, corpus.links].map((text) =>
    selectSentences(text, pairs),
  );
  return { ...corpus, source, target, links };
}
