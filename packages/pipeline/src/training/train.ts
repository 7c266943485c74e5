import { stat } from "node:fs/promises";
import { alignCorpus, type IterationReport } from "@phrasemill/alignment";
import { firstSentences, type ParallelCorpus, sentenceCount } from "@phrasemill/corpus";
import { buildPhraseTable, type TableSummary } from "@phrasemill/phrase-table";
import type { RunOptions } from "@phrasemill/runtime";
import { checkOptions } from "../check-arguments.js";
import { carryOverCorrections } from "../corrections/carry-over.js";
import { storeMemory } from "../memory/stored-memory.js";
import { ModelFile } from "../model/model-file.js";
import type { DecodingSettings, Languages, ModelText, UnitViewSettings } from "../model/model-settings.js";
import { type AlignedCorpus, storeCorpus, storedLinks } from "../model/stored-corpus.js";
import { storeNameModel } from "../model/stored-names.js";
import { chooseDistortionLimit, STANDARD_DISTORTION_LIMIT, widenBeam } from "./distortion-limit.js";
import { fingerprint, readInputs, refuseModelAmongInputs, type TrainingInputs } from "./inputs.js";
import { type CorpusSize, type MemoryPlan, planMemory } from "./memory-plan.js";
import { type Recipe, type Refinement, recipeFor, TRAIN_OPTIONS, type TrainOptions } from "./options.js";
import { withPlaceholderLinks } from "./placeholder-links.js";
import { chooseRepairScope } from "./repair-scope.js";
import { describeCorpus, formatBytes, formatCount, type TrainingReport } from "./report.js";
import { isSparse, usualUnits } from "./sparsity.js";
import { Stages } from "./stages.js";
import { trainFeatures } from "./train-features.js";
import { holdOut } from "./tuning/held-out.js";
import { tuneModel } from "./tuning/tune-model.js";
import type { TuningPlan } from "./tuning/tune-weights.js";
import { UnitViews } from "./unit-views.js";
import { adviceFor } from "./verdict.js";
import { withEntries, withLinkedEntries } from "./word-list.js";

const TABLE_LIMIT = 12;
/** Where the curve of BLEU against time bends. */
const DEFAULT_BEAM = 100;
const FAST_BEAM = 60;

/** Trains and tunes a translator, and writes it to `options.model`. */
export async function train(options: TrainOptions): Promise<TrainingReport> {
  options = checkOptions("train", TRAIN_OPTIONS, options);
  const recipe = recipeFor(options);
  await refuseModelAmongInputs(options);
  const report = await ModelFile.create(
    options.model,
    options.force ?? false,
    async (file) => {
      const stages = new Stages(file);
      const inputs = await stages.measure("Corpus", async () => {
        const result = await readInputs(options, recipe);
        return { result, detail: describeCorpus(result.corpus) };
      });
      const plan = planMemory(sizeOf(inputs, recipe), options);
      const { found, kept } = stages.recall(fingerprint(inputs, recipe));
      if (kept < found)
        options.onWarning?.("the text or the settings have changed, so training starts afresh");
      const run = { ...runOptionsOf(options), ...plan };
      const trained = await new Training(file, stages, inputs, recipe, run).run();
      const isNamed = options.sourceLang !== undefined && options.targetLang !== undefined;
      file.putSetting("guessed-languages", options.source !== undefined && !isNamed);
      await carryOverCorrections(options.model, file, options.onWarning);
      return trained;
    },
    options.resume,
  );
  return { ...report, modelBytes: (await stat(options.model)).size };
}

function sizeOf({ corpus, monolingual, wordList }: TrainingInputs, recipe: Recipe): CorpusSize {
  return {
    source: corpus.source.tokens.length + wordList.source.tokens.length,
    target: corpus.target.tokens.length + wordList.target.tokens.length,
    monolingual: monolingual.tokens.length,
    views: unitSizes(recipe, corpus).length,
  };
}

function unitSizes({ units }: Recipe, corpus: ParallelCorpus): number[] {
  return units === "auto" ? usualUnits(corpus) : units;
}

function runOptionsOf({ threads, signal, onProgress, onWarning }: RunOptions): RunOptions {
  return { threads, signal, onProgress, onWarning };
}

/** A combination of views is itself fitted to chrF, and gains more from words that were tuned for BLEU. */
function tuningPlan(recipe: Recipe, corpus: AlignedCorpus, hasViews: boolean): TuningPlan {
  const sparse = isSparse(corpus);
  return {
    ...recipe,
    isSparse: sparse,
    metric: recipe.tuneMetric ?? (sparse && !hasViews ? "chrf" : "bleu"),
  };
}

class Training {
  constructor(
    private readonly file: ModelFile,
    private readonly stages: Stages,
    private readonly inputs: TrainingInputs,
    private readonly recipe: Recipe,
    private readonly options: RunOptions & MemoryPlan,
  ) {}

  async run(): Promise<Omit<TrainingReport, "modelBytes">> {
    const { file, stages, inputs, recipe, options } = this;
    const alignment = await this.align();
    const corpus: AlignedCorpus = { ...inputs.corpus, links: storedLinks(file) };
    await file.transaction(async () => storeMemory(file, corpus, inputs.texts));
    const needsDev = inputs.dev === undefined && recipe.tuningRounds > 0;
    const heldOut = needsDev ? holdOut(corpus, recipe.seed) : undefined;
    if (needsDev && heldOut === undefined) {
      options.onWarning?.("too few different sentences to hold out a dev set, so the weights are not tuned");
    }
    const dev = inputs.dev ?? heldOut?.dev ?? [];
    if (this.uses("unknown-word-repair")) storeNameModel(file, heldOut?.rest ?? corpus);

    const distortionLimit =
      recipe.distortionLimit ??
      (this.uses("chosen-distortion-limit") ? chooseDistortionLimit(corpus) : STANDARD_DISTORTION_LIMIT);
    let { table, features } = await this.estimate(heldOut?.rest ?? corpus, distortionLimit, "");
    const sizes = unitSizes(recipe, corpus);
    const plan = tuningPlan(recipe, corpus, sizes.length > 0);
    const units = new UnitViews(
      file,
      withLinkedEntries(corpus, inputs.wordList),
      sentenceCount(corpus.source),
      inputs.monolingual,
      sizes,
      recipe,
      options,
    );
    const estimateUnits = (suffix: string, isHeldOut?: Uint8Array): Promise<UnitViewSettings[]> =>
      stages.run(`Units below the word${suffix}`, async () => ({
        result: await units.estimate(distortionLimit, isHeldOut),
        detail: `${sizes.length === 1 ? "a view" : "views"} of ${sizes.map(formatCount).join(" and ")} units`,
      }));
    const untuned: DecodingSettings = {
      unitViews: sizes.length > 0 && dev.length > 0 ? await estimateUnits("", heldOut?.isHeldOut) : undefined,
      layout: table.layout,
      sequenceModels: features,
      usesPairEvidence: this.uses("pair-evidence"),
      usesFuzzyMatches: this.uses("fuzzy-matches"),
      repairs: this.uses("unknown-word-repair") ? chooseRepairScope(corpus) : "none",
      weights: {},
      distortionLimit,
      isLimitFixed: recipe.distortionLimit !== undefined,
      beam: widenBeam(recipe.preset === "fast" ? FAST_BEAM : DEFAULT_BEAM, distortionLimit),
      tableLimit: TABLE_LIMIT,
    };
    const { settings, bleuByRound, chrf, chrfOfWords } = await stages.run("Tuning", async () => {
      const result = await tuneModel(
        file,
        untuned,
        { pairs: dev, isHeldOut: heldOut?.isHeldOut },
        plan,
        options,
      );
      const [first, last] = [result.bleuByRound[0], result.bleuByRound.at(-1)].map((bleu) =>
        bleu?.toFixed(2),
      );
      const kind = heldOut === undefined ? "dev" : "held-out";
      return {
        result,
        detail:
          dev.length === 0
            ? "skipped"
            : `BLEU ${first} to ${last} on ${formatCount(dev.length)} ${kind} pairs`,
      };
    });
    if (heldOut !== undefined) {
      ({ table } = await this.estimate(corpus, distortionLimit, ", all pairs"));
      settings.layout = table.layout;
      const again = settings.unitViews && (await estimateUnits(", all pairs"));
      settings.unitViews = settings.unitViews?.map((view, at) => ({
        ...view,
        layout: again?.[at].layout ?? view.layout,
      }));
    }
    const dropped = settings.unitViews === undefined ? untuned.unitViews : undefined;

    const report = {
      stages: stages.reports,
      corpus: inputs.corpus.report,
      alignment,
      phrasePairs: table.pairs,
      devBleuByRound: bleuByRound,
      devBleu: bleuByRound.at(-1),
      verdict: {
        expectedChrf: chrf,
        chrfOfWholeWords: chrfOfWords,
        units: settings.unitViews?.map((view) => view.units) ?? [],
        ...adviceFor(inputs),
      },
    };
    await file.transaction(async () => {
      const languages: Languages = { source: inputs.corpus.sourceLang, target: inputs.corpus.targetLang };
      file.putSetting("languages", languages);
      file.putSetting("decoding", settings);
      if (dropped !== undefined) units.remove(dropped);
      file.putSetting("recipe", recipe);
      file.putSetting("report", report);
      stages.forget();
    });
    if (dropped !== undefined) file.database.exec("VACUUM");
    return report;
  }

  private uses(refinement: Refinement): boolean {
    return this.recipe.refinements.includes(refinement);
  }

  private align(): Promise<IterationReport[]> {
    const { file } = this;
    const { corpus, wordList } = this.inputs;
    const { aligner, schedule, hardEm, symmetrization, seed } = this.recipe;
    return this.stages.run("Alignment", async () => {
      const {
        links: all,
        iterations,
        parameters,
      } = await alignCorpus(withEntries(corpus, wordList), {
        ...this.options,
        aligner,
        schedule,
        hardEm,
        symmetrization,
        seed,
        memoryBytes: this.options.freeBytes / 4,
      });
      const links = firstSentences(all, sentenceCount(corpus.source));
      const text: ModelText = { source: corpus.sourceText, target: corpus.targetText };
      file.putSetting("text", text);
      file.putVocabulary("source", corpus.sourceVocabulary);
      file.putVocabulary("target", corpus.targetVocabulary);
      file.putComponent("aligner", await parameters());
      storeCorpus(file, { ...corpus, links: withPlaceholderLinks(links, corpus) });
      const detail = `${formatCount(links.tokens.length)} links in ${formatCount(sentenceCount(links))} pairs`;
      return { result: iterations, detail };
    });
  }

  private async estimate(
    corpus: AlignedCorpus,
    distortionLimit: number,
    suffix: string,
  ): Promise<{ table: TableSummary; features: string[] }> {
    const { file, stages, recipe, options } = this;
    const features = await stages.run(`Language models${suffix}`, async () => {
      const { names, bytes } = await trainFeatures(
        file,
        corpus,
        this.inputs.monolingual,
        { ...recipe, distortionLimit },
        options,
      );
      return {
        result: names,
        detail: `${names.length === 1 ? "1 model" : `${names.length} models`}, ${formatBytes(bytes)}`,
      };
    });
    const table = await stages.run(`Phrase table${suffix}`, async () => {
      const pairs = withLinkedEntries(corpus, this.inputs.wordList);
      const result = await buildPhraseTable(file.database, pairs, pairs.links, {
        ...options,
        longestPhrase: recipe.maxPhraseLength,
        smooth: this.uses("phrase-smoothing"),
        prune: this.uses("phrase-pruning"),
        hierarchical: this.uses("hierarchical-reordering"),
      });
      return {
        result,
        detail: `${formatCount(result.pairs)} of ${formatCount(result.extractedPairs)} pairs kept`,
      };
    });
    return { table, features };
  }
}
